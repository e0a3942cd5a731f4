extension JSDataView {
    func getBigInt64(_ offset: Double, _ littleEndian: Bool = false) throws -> JSBigInt {
        JSBigInt(Int(truncatingIfNeeded: try load(at: offset, size: 8, littleEndian: littleEndian)))
    }

    func getBigUint64(_ offset: Double, _ littleEndian: Bool = false) throws -> JSBigInt {
        let word = try load(at: offset, size: 8, littleEndian: littleEndian)
        return JSBigInt(words: JSBigIntMagnitude.trimmed([word]), isNegative: false)
    }

    func setBigInt64(_ offset: Double, _ value: JSBigInt, _ littleEndian: Bool = false) throws {
        try store(value.lowWord, at: offset, size: 8, littleEndian: littleEndian)
    }

    func setBigUint64(_ offset: Double, _ value: JSBigInt, _ littleEndian: Bool = false) throws {
        try setBigInt64(offset, value, littleEndian)
    }
}
