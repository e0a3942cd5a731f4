/// Each method reads or writes a number at an offset, with the most significant byte first unless told otherwise.
extension JSDataView {
    func getInt8(_ offset: Double) throws -> Double {
        Double(Int8(truncatingIfNeeded: try load(at: offset, size: 1, littleEndian: true)))
    }

    func setInt8(_ offset: Double, _ number: Double) throws {
        try store(JSDataView.bits(of: number), at: offset, size: 1, littleEndian: true)
    }

    func getUint8(_ offset: Double) throws -> Double {
        Double(UInt8(truncatingIfNeeded: try load(at: offset, size: 1, littleEndian: true)))
    }

    func setUint8(_ offset: Double, _ number: Double) throws {
        try store(JSDataView.bits(of: number), at: offset, size: 1, littleEndian: true)
    }

    func getInt16(_ offset: Double, _ littleEndian: Bool = false) throws -> Double {
        Double(Int16(truncatingIfNeeded: try load(at: offset, size: 2, littleEndian: littleEndian)))
    }

    func setInt16(_ offset: Double, _ number: Double, _ littleEndian: Bool = false) throws {
        try store(JSDataView.bits(of: number), at: offset, size: 2, littleEndian: littleEndian)
    }

    func getUint16(_ offset: Double, _ littleEndian: Bool = false) throws -> Double {
        Double(UInt16(truncatingIfNeeded: try load(at: offset, size: 2, littleEndian: littleEndian)))
    }

    func setUint16(_ offset: Double, _ number: Double, _ littleEndian: Bool = false) throws {
        try store(JSDataView.bits(of: number), at: offset, size: 2, littleEndian: littleEndian)
    }

    func getInt32(_ offset: Double, _ littleEndian: Bool = false) throws -> Double {
        Double(Int32(truncatingIfNeeded: try load(at: offset, size: 4, littleEndian: littleEndian)))
    }

    func setInt32(_ offset: Double, _ number: Double, _ littleEndian: Bool = false) throws {
        try store(JSDataView.bits(of: number), at: offset, size: 4, littleEndian: littleEndian)
    }

    func getUint32(_ offset: Double, _ littleEndian: Bool = false) throws -> Double {
        Double(UInt32(truncatingIfNeeded: try load(at: offset, size: 4, littleEndian: littleEndian)))
    }

    func setUint32(_ offset: Double, _ number: Double, _ littleEndian: Bool = false) throws {
        try store(JSDataView.bits(of: number), at: offset, size: 4, littleEndian: littleEndian)
    }

    func getFloat32(_ offset: Double, _ littleEndian: Bool = false) throws -> Double {
        Double(Float(bitPattern: UInt32(try load(at: offset, size: 4, littleEndian: littleEndian))))
    }

    func setFloat32(_ offset: Double, _ number: Double, _ littleEndian: Bool = false) throws {
        try store(UInt64(Float(number).bitPattern), at: offset, size: 4, littleEndian: littleEndian)
    }

    func getFloat64(_ offset: Double, _ littleEndian: Bool = false) throws -> Double {
        Double(bitPattern: try load(at: offset, size: 8, littleEndian: littleEndian))
    }

    func setFloat64(_ offset: Double, _ number: Double, _ littleEndian: Bool = false) throws {
        try store(number.bitPattern, at: offset, size: 8, littleEndian: littleEndian)
    }

    private static func bits(of number: Double) -> UInt64 { UInt64(truncatingIfNeeded: JS.toInt32(number)) }
}
