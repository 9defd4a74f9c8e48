# The proved builder on 64-bit weights as two files that need nothing but a C compiler.

.PHONY: standalone

BUILDER_SOURCES := $(sort $(wildcard src/base/sort*.c)) \
	$(addprefix src/huffman/,lengths.c depths.c merge.c builder.c)

standalone:
	@mkdir -p $(BUILD)/standalone
	@awk -f scripts/amalgamate.awk include/hufflab/lengths.h >$(BUILD)/standalone/huffman.h
	@awk -f scripts/amalgamate.awk $(BUILDER_SOURCES) >$(BUILD)/standalone/huffman.c
	@echo "$(BUILD)/standalone/huffman.c and huffman.h define hl_huffman_lengths"
