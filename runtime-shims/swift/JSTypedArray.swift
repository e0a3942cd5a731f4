/// A view of a buffer's bytes as elements. A subclass says how they are encoded.
class JSTypedArray: JSList {
    final let start: UnsafeMutableRawPointer
    private let storage: JSArrayBuffer

    class var elementSize: Int { 1 }

    required init(storage: JSArrayBuffer, offset: Int, count: Int) {
        self.storage = storage
        start = storage.bytes + offset
        super.init()
        self.count = count
    }

    /// The number or bigint that an element makes of a value.
    func coerced(_ value: JSValue) throws -> JSValue { .number(try JS.toNumber(value)) }

    /// The value is coerced already, and the index is in range.
    func write(_ value: JSValue, at index: Int) {}

    final func holds(_ index: Int) -> Bool { UInt(bitPattern: index) < UInt(bitPattern: count) }

    final override func assign(_ value: JSValue, at index: Int) throws -> Bool {
        guard index >= 0 else { return false }
        let element = try coerced(value)
        if holds(index) { write(element, at: index) }
        return true
    }

    final override var hasOwnLength: Bool { false }
    final override func jsClass() -> JSClass { JSClass.builtin(jsTag()) }

    final func buffer() -> JSArrayBuffer { storage }
    final func byteOffset() -> Int { start - storage.bytes }
    final func byteLength() -> Int { count * Self.elementSize }

    final func get(_ index: Int) -> JSValue { holds(index) ? element(at: index) ?? .undefined : .undefined }
    final func get(_ index: Double) -> JSValue { get(JS.exactIndex(index)) }

    static func zeros(_ count: Int) -> Self {
        Self(storage: JSArrayBuffer(byteCount: count * elementSize), offset: 0, count: count)
    }

    static func ofLength(_ length: Double) throws -> Self {
        let limit = Swift.min(1 << 30, 0x7FFF_FFFF / elementSize)
        return zeros(try JSArrayBuffer.requireIndex(length, upTo: limit, "Invalid typed array length: \(length)"))
    }
}
