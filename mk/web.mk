# The page in web/: the library as WebAssembly, and TypeScript around it.

.PHONY: web web-engine test-web test-web-engine lint-web bench-web

WEB := $(BUILD)/web
WASM_BUILD := $(BUILD)/wasm
WASM_LIBRARIES := gmp mpfr4 libcsv utf8proc xxhash zlib
# A changed recipe gets a folder of its own.
WASM_PREFIX = $(CURDIR)/.cache/wasm/$(firstword $(shell cksum <scripts/setup/wasm-recipes.sh))
# At -O2, linking takes six times as long, for a module that is 7% smaller.
WASM_LINK_FLAGS := -O1 -sMODULARIZE -sENVIRONMENT=web -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 \
	-sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB -sTOTAL_STACK=4MB -sSTACK_OVERFLOW_CHECK=2 \
	-sALLOW_TABLE_GROWTH -sEXPORTED_RUNTIME_METHODS=addFunction,HEAPU8 \
	-sEXPORTED_FUNCTIONS=_bridge_connect,_bridge_allocate,_bridge_run --no-entry
BUNDLE := esbuild --bundle --target=es2022 --log-level=warning
NODE_MODULES := web/node_modules/.package-lock.json
WITH_WEB = HUFFLAB=$(abspath $(BUILD)/hufflab) HUFFLAB_WEB=$(abspath $(WEB))

web: web-engine $(NODE_MODULES)
	@$(BUNDLE) web/src/main.tsx --format=esm --minify --outdir=$(WEB) \
		--loader:.h=text --loader:.txt=text --loader:.svg=dataurl --metafile=$(WASM_BUILD)/bundled.json
	@cp web/index.html $(WEB)
	@web/licences.sh $(WASM_PREFIX)/licences $(WASM_BUILD)/bundled.json >$(WEB)/licences.txt
	@echo "$(WEB) is the page; try: python3 -m http.server --bind 127.0.0.1 --directory $(WEB)"

web-engine: $(WASM_BUILD)/cc
	@JOBS=$(JOBS) AR=emar scripts/setup/libraries.sh $(WASM_PREFIX) $(abspath $<) $(WASM_LIBRARIES)
	@$(SUBMAKE) BUILD=$(WASM_BUILD) CC=$< AR=emar CPPFLAGS=-isystem$(WASM_PREFIX)/include \
		CFLAGS='-O2 -Wno-enum-float-conversion' $(WASM_BUILD)/hufflab.js
	@mkdir -p $(WEB)
	@cp $(WASM_BUILD)/hufflab.wasm $(WEB)
	@$(BUNDLE) web/src/engine/worker.ts --minify --outdir=$(WEB) \
		--alias:hufflab-emscripten=$(abspath $(WASM_BUILD)/hufflab.js)

$(WASM_BUILD)/cc: scripts/setup/wasm-cc.sh
	@$< $@

# These two rules serve the make that web-engine starts, whose BUILD is WASM_BUILD.
%/wasm/obj/src/compress/huffman/kernels_simd128.o: override CFLAGS += -msimd128

$(BUILD)/hufflab.js: $(BUILD)/obj/web/bridge.o $(BUILD)/libhufflab.a mk/web.mk \
		scripts/setup/wasm-recipes.sh
	@echo "  LINK  $(BUILD)/hufflab.wasm"
	@emcc $(WASM_LINK_FLAGS) $(filter %.o %.a,$^) $(WASM_PREFIX)/lib/*.a -o $@

$(NODE_MODULES): web/package-lock.json
	@cd web && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error

test-web: test-web-engine
	@cd web && $(WITH_WEB) npm test --silent

test-web-engine: web
	@$(SUBMAKE) $(BUILD)/hufflab
	@rm -rf $(WASM_BUILD)/tests
	@$(BUNDLE) web/tests/engine/*.test.ts --platform=node --target=node18 \
		--outdir=$(WASM_BUILD)/tests --out-extension:.js=.cjs
	@$(WITH_WEB) node --test --test-reporter=spec $(WASM_BUILD)/tests/*.cjs

lint-web: $(NODE_MODULES)
	@cd web && npm run --silent lint
	@echo "lint-web: clean"

bench-web: web
	@cd web && $(WITH_WEB) npm run --silent bench
