/// The members of `String`.
enum JSStrings {
    static func itself(_ text: JSString) -> JSString { text }

    static func get(_ text: JSString, _ index: Int) -> JSString? {
        guard holds(text, index) else { return nil }
        let unit = text[index]
        return unit <= 0xFF ? JSString(unit: unit) : text.part(index, index &+ 1)
    }

    static func get(_ text: JSString, _ index: Double) -> JSString? { get(text, JS.exactIndex(index)) }

    static func at(_ text: JSString, _ position: Double) -> JSString? {
        let index = JS.toInteger(position)
        return get(text, index < 0 ? index + text.count : index)
    }

    static func charAt(_ text: JSString, _ index: Int) -> JSString { get(text, index) ?? JSString() }
    static func charAt(_ text: JSString, _ index: Double) -> JSString { charAt(text, JS.toInteger(index)) }

    static func charCodeAt(_ text: JSString, _ index: Int) -> Double { holds(text, index) ? Double(text[index]) : .nan }
    static func charCodeAt(_ text: JSString, _ index: Double) -> Double { charCodeAt(text, JS.toInteger(index)) }

    /// `charCodeAt` where an integer is wanted, so 0 out of range.
    static func unitAt(_ text: JSString, _ index: Int) -> Int { text.unit(at: index, or: 0) }

    /// -1 out of range, so that two are equal just when `text[index]` are.
    static func unitOrNone(_ text: JSString, _ index: Int) -> Int { text.unit(at: index, or: -1) }

    static func codePointAt(_ text: JSString, _ position: Double) -> Double? {
        let index = JS.toInteger(position)
        return holds(text, index) ? Double(text.scalar(at: index)) : nil
    }

    static func fromCharCode(_ code: Double) -> JSString {
        JSString(unit: UInt16(truncatingIfNeeded: JS.toInt32(code)))
    }

    @inline(never)
    static func slice(_ text: JSString, _ start: Double = 0, _ end: Double = .infinity) -> JSString {
        text.part(JS.relativeIndex(start, in: text.count), JS.relativeIndex(end, in: text.count))
    }

    @inline(never)
    static func substring(_ text: JSString, _ start: Double = 0, _ end: Double = .infinity) -> JSString {
        let (first, second) = (clamped(start, to: text), clamped(end, to: text))
        return text.part(Swift.min(first, second), Swift.max(first, second))
    }

    static func substr(_ text: JSString, _ start: Double = 0, _ length: Double = .infinity) -> JSString {
        let first = JS.relativeIndex(start, in: text.count)
        return text.part(first, Swift.min(first + JS.toInteger(length), text.count))
    }

    static func clamped(_ position: Double, to text: JSString) -> Int {
        Swift.min(Swift.max(JS.toInteger(position), 0), text.count)
    }

    private static func holds(_ text: JSString, _ index: Int) -> Bool {
        _fastPath(UInt(bitPattern: index) < UInt(bitPattern: text.count))
    }
}
