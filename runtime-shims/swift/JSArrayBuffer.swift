#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

final class JSArrayBuffer: JSObject {
    let bytes: UnsafeMutableRawPointer
    private let byteCount: Int

    init(byteCount: Int) {
        guard let zeros = calloc(Swift.max(byteCount, 1), 1) else {
            JSConsole.fail("RangeError: Array buffer allocation failed")
        }
        bytes = zeros
        self.byteCount = byteCount
    }

    deinit {
        free(bytes)
    }

    static func ofLength(_ length: Double = 0) throws -> JSArrayBuffer {
        JSArrayBuffer(byteCount: try requireIndex(length, upTo: 0x7FFF_FFFF, "Array buffer allocation failed"))
    }

    static func isView(_ value: JSValue) -> Bool { value.reference is JSTypedArray || value.reference is JSDataView }

    func byteLength() -> Int { byteCount }

    func slice(_ start: Double = 0, _ end: Double = .infinity) -> JSArrayBuffer {
        let first = JS.relativeIndex(start, in: byteCount)
        let result = JSArrayBuffer(byteCount: Swift.max(JS.relativeIndex(end, in: byteCount) - first, 0))
        result.bytes.copyMemory(from: bytes + first, byteCount: result.byteCount)
        return result
    }

    @inline(never)
    static func requireIndex(_ number: Double, upTo limit: Int, _ complaint: JSString) throws -> Int {
        let index = JS.toInteger(number)
        guard index >= 0, index <= limit else { throw JSException.rangeError(complaint) }
        return index
    }

    override func jsClass() -> JSClass { JSClass.builtin("ArrayBuffer") }
    override func jsTag() -> JSString { "ArrayBuffer" }
}
