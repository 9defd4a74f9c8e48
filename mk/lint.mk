# ONLY=text lints the paths that contain it.

.PHONY: lint lint-format lint-shell format

CODE_FOLDERS := include src tests bench experiments coursework
C_FILES := $(call find,$(CODE_FOLDERS),*.c)
H_FILES := $(call find,$(CODE_FOLDERS),*.h)
SHELL_FILES := .ci/run $(call find,$(CODE_FOLDERS) scripts paper,*.sh)
LINT_FLAGS := $(SOURCE_FLAGS) -Itests

lint:
	@$(SUBMAKE) -k lint-format lint-shell \
		$(addprefix lint-warnings/,$(call only,$(LIBRARY_SOURCES) $(PROGRAM_SOURCES))) \
		$(addprefix lint-tidy/,$(call only,$(C_FILES)))
	@echo "lint: clean"

lint-format:
	@echo $(call only,$(C_FILES) $(H_FILES)) | xargs -r clang-format --dry-run --Werror

lint-shell:
	@echo $(call only,$(SHELL_FILES)) | xargs -r shellcheck -x

lint-warnings/%:
	@$(CC) $(SOURCE_FLAGS) $(WARNINGS) -Werror -O2 -S -o /dev/null $*
	@$(if $(filter $(WEIGHTED_SOURCES),$*), \
		$(CC) $(SOURCE_FLAGS) -DHL_BIG_WEIGHTS $(WARNINGS) -Werror -O2 -S -o /dev/null $*)

lint-tidy/%:
	@findings=$$(clang-tidy --quiet $* -- $(LINT_FLAGS) 2>&1) || { printf '%s\n' "$$findings"; exit 1; }

format:
	clang-format -i $(call only,$(C_FILES) $(H_FILES))
