extension JSStrings {
    @inline(never)
    static func indexOf(_ text: JSString, _ wanted: JSString, _ start: Double = 0) -> Int {
        let first = start == 0 ? 0 : clamped(start, to: text)
        return wanted.count == 1 ? text.position(of: wanted[0], from: first) ?? -1 : search(text, wanted, from: first)
    }

    @inline(never)
    private static func search(_ text: JSString, _ wanted: JSString, from start: Int) -> Int {
        var index = start
        guard !wanted.isEmpty else { return index }
        while let found = text.position(of: wanted[0], from: index) {
            if matches(text, wanted, at: found) { return found }
            index = found &+ 1
        }
        return -1
    }

    static func lastIndexOf(_ text: JSString, _ wanted: JSString, _ start: Double = .infinity) -> Int {
        var index = start.isNaN ? text.count : clamped(start, to: text)
        while index >= 0 && !matches(text, wanted, at: index) { index -= 1 }
        return index
    }

    static func includes(_ text: JSString, _ wanted: JSString, _ start: Double = 0) -> Bool {
        indexOf(text, wanted, start) >= 0
    }

    static func startsWith(_ text: JSString, _ prefix: JSString, _ start: Double = 0) -> Bool {
        matches(text, prefix, at: clamped(start, to: text))
    }

    static func endsWith(_ text: JSString, _ suffix: JSString, _ end: Double = .infinity) -> Bool {
        matches(text, suffix, at: clamped(end, to: text) - suffix.count)
    }

    @inline(never)
    private static func matches(_ text: JSString, _ wanted: JSString, at start: Int) -> Bool {
        guard start >= 0, start + wanted.count <= text.count else { return false }
        for index in 0..<wanted.count where text[start &+ index] != wanted[index] { return false }
        return true
    }
}
