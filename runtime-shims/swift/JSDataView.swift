final class JSDataView: JSObject {
    private let storage: JSArrayBuffer
    private let start: Int
    private let byteCount: Int

    private init(storage: JSArrayBuffer, start: Int, byteCount: Int) {
        self.storage = storage
        self.start = start
        self.byteCount = byteCount
    }

    static func construct(_ storage: JSArrayBuffer, _ offset: Double = 0, _ length: JSValue = .undefined) throws
        -> JSDataView
    {
        let start = try JSArrayBuffer.requireIndex(
            offset, upTo: storage.byteLength(), "Start offset is outside the bounds of the buffer")
        let available = storage.byteLength() - start
        let wanted = JS.isUndefined(length) ? Double(available) : try JS.toNumber(length)
        let count = try JSArrayBuffer.requireIndex(wanted, upTo: available, "Invalid DataView length \(wanted)")
        return JSDataView(storage: storage, start: start, byteCount: count)
    }

    func buffer() -> JSArrayBuffer { storage }
    func byteOffset() -> Int { start }
    func byteLength() -> Int { byteCount }

    /// Every platform that Swift runs portable code on is little-endian.
    func load(at offset: Double, size: Int, littleEndian: Bool) throws -> UInt64 {
        let source = try address(of: offset, size: size)
        var bits: UInt64 = 0
        withUnsafeMutablePointer(to: &bits) { UnsafeMutableRawPointer($0).copyMemory(from: source, byteCount: size) }
        return littleEndian ? bits : JSDataView.swapped(bits, size: size)
    }

    func store(_ value: UInt64, at offset: Double, size: Int, littleEndian: Bool) throws {
        let destination = try address(of: offset, size: size)
        var bits = littleEndian ? value : JSDataView.swapped(value, size: size)
        destination.copyMemory(from: &bits, byteCount: size)
    }

    private static func swapped(_ bits: UInt64, size: Int) -> UInt64 { bits.byteSwapped &>> UInt64(64 - size * 8) }

    private func address(of offset: Double, size: Int) throws -> UnsafeMutableRawPointer {
        let index = JS.toInteger(offset)
        guard index >= 0, index <= byteCount - size else {
            throw JSException.rangeError("Offset is outside the bounds of the DataView")
        }
        return storage.bytes + start + index
    }

    override func jsClass() -> JSClass { JSClass.builtin("DataView") }
    override func jsTag() -> JSString { "DataView" }
}
