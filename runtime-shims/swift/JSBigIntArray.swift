/// A typed array of 64-bit integers.
class JSBigIntArray: JSTypedArray {
    fileprivate final var words: UnsafeMutablePointer<UInt64> { start.assumingMemoryBound(to: UInt64.self) }

    final override class var elementSize: Int { 8 }

    final override func coerced(_ value: JSValue) throws -> JSValue { .bigint(try JSBigInts.toBigInt(value)) }
    final override func write(_ value: JSValue, at index: Int) { words[index] = value.asBigInt.lowWord }
}

final class JSBigInt64Array: JSBigIntArray {
    override func element(at index: Int) -> JSValue? {
        holds(index) ? .bigint(JSBigInt(Int(truncatingIfNeeded: words[index]))) : nil
    }

    override func jsTag() -> JSString { "BigInt64Array" }
}

final class JSBigUint64Array: JSBigIntArray {
    override func element(at index: Int) -> JSValue? {
        holds(index) ? .bigint(JSBigInt(words: JSBigIntMagnitude.trimmed([words[index]]), isNegative: false)) : nil
    }

    override func jsTag() -> JSString { "BigUint64Array" }
}
