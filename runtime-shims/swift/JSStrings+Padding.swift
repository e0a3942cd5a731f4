extension JSStrings {
    static func trim(_ text: JSString) -> JSString { text.withoutSpace(leading: true, trailing: true) }
    static func trimStart(_ text: JSString) -> JSString { text.withoutSpace(leading: true, trailing: false) }
    static func trimEnd(_ text: JSString) -> JSString { text.withoutSpace(leading: false, trailing: true) }

    static func padStart(_ text: JSString, _ length: Double, _ filler: JSString = " ") -> JSString {
        cycled(filler, count: JS.toInteger(length) - text.count) + text
    }

    static func padEnd(_ text: JSString, _ length: Double, _ filler: JSString = " ") -> JSString {
        text + cycled(filler, count: JS.toInteger(length) - text.count)
    }

    static func `repeat`(_ text: JSString, _ times: Double) throws -> JSString {
        let count = JS.toInteger(times)
        guard count >= 0, !times.isInfinite else { throw JSException.rangeError("Invalid count value: \(times)") }
        guard text.isEmpty || count <= JSString.maxCount / text.count else {
            throw JSException.rangeError("Invalid string length")
        }
        return cycled(text, count: count * text.count)
    }

    @inline(never)
    private static func cycled(_ filler: JSString, count: Int) -> JSString {
        guard count > 0, !filler.isEmpty else { return JSString() }
        guard count <= JSString.maxCount else { JSConsole.fail("RangeError: Invalid string length") }
        var text = filler
        while text.count < count { text.append(text.part(0, Swift.min(text.count, count - text.count))) }
        return text.part(0, count)
    }
}
