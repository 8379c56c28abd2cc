module caucus.test/wasmd

go 1.26

require (
	github.com/CosmWasm/wasmd v0.61.15
	// Newer than wasmd asks for, since that one does not compile on Go 1.26.
	github.com/bytedance/sonic v1.16.0
)

// wasmd's own replacement, which a module that depends on it must repeat.
replace github.com/syndtr/goleveldb => github.com/syndtr/goleveldb v1.0.1-0.20210819022825-2ae1ddf74ef7
