#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

/// Writes lines through C's streams, so that they stay in order with Swift's `print` and are flushed on exit.
enum JSConsole {
    @inline(never)
    static func writeLine(_ text: JSString, isError: Bool) {
        if isError { flush() }
        let bytes = UnsafeMutablePointer<UInt8>.allocate(capacity: text.count * 3 + 1)
        let length = text.encodeUTF8(into: bytes)
        bytes[length] = 0x0A
        fwrite(bytes, 1, length + 1, isError ? stderr : stdout)
        bytes.deallocate()
    }

    /// What `console.log` does with primitives alone.
    @inline(never)
    static func log(_ values: JSValue...) {
        var line: JSString = ""
        for (position, value) in values.enumerated() {
            if position > 0 { line += " " }
            if case .number(let number) = value, number == 0, number.sign == .minus { line += "-" }
            line += JS.primitiveToText(value)
        }
        writeLine(line, isError: false)
    }

    static func flush() {
        fflush(stdout)
    }

    @inline(never)
    static func fail(_ message: JSString) -> Never {
        writeLine(message, isError: true)
        exit(1)
    }
}
