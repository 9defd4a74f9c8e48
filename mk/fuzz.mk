# `make fuzz` builds each tests/fuzz/fuzz_NAME.c with libFuzzer, ASan and UBSan, and runs it for
# FUZZ_SECONDS. ONLY=text keeps the paths that contain it. A target starts from the files in
# tests/fuzz/NAME/. What it learns, and any input that fails, stays in $(BUILD)/fuzz/.

.PHONY: fuzz fuzz-run

FUZZ_SECONDS ?= 60
FUZZ_CC ?= clang
FUZZ_NAMES = $(patsubst tests/fuzz/fuzz_%.c,%,$(call only,$(wildcard tests/fuzz/fuzz_*.c)))

fuzz:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/fuzz CC=$(FUZZ_CC) \
		CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' fuzz-run

fuzz-run:
	@$(if $(FUZZ_NAMES),$(MAKE) --no-print-directory $(addprefix fuzz-run/,$(FUZZ_NAMES)), \
		echo "no fuzz target selected")

fuzz-run/%: $(BUILD)/fuzz_%
	@mkdir -p $(BUILD)/corpus/$*
	$< -max_total_time=$(FUZZ_SECONDS) -timeout=30 -print_final_stats=1 \
		-artifact_prefix=$(BUILD)/$*- $(BUILD)/corpus/$* $(wildcard tests/fuzz/$*/)

$(BUILD)/fuzz_%: $(BUILD)/obj/tests/fuzz/fuzz_%.o $(BUILD)/libhufflab.a
	@$(CC) $(CFLAGS) $(LDFLAGS) -fsanitize=fuzzer $^ $(LIBS) -o $@
