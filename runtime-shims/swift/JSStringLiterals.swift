/// Decodes the literals that are not ASCII, and remembers them by address, so that a loop allocates nothing.
enum JSStringLiterals {
    private struct Entry {
        var address: UnsafePointer<UInt8>?
        var count = 0
        var text = JSString()
    }

    private static let recent: UnsafeMutablePointer<Entry> = {
        let entries = UnsafeMutablePointer<Entry>.allocate(capacity: 251)
        entries.initialize(repeating: Entry(), count: 251)
        return entries
    }()

    @inline(never)
    static func decoded(_ start: UnsafePointer<UInt8>, count: Int) -> JSString {
        let entry = recent + Int(UInt(bitPattern: start) % 251)
        if entry.pointee.address != start || entry.pointee.count != count {
            entry.pointee = Entry(address: start, count: count, text: JSString(validUTF8: start, count: count))
        }
        return entry.pointee.text
    }
}

extension JSString: ExpressibleByStringInterpolation {
    /// Shows numbers and booleans as JavaScript does.
    struct StringInterpolation: StringInterpolationProtocol {
        fileprivate var text = JSString()

        init(literalCapacity: Int, interpolationCount: Int) {}

        @inline(never)
        mutating func appendLiteral(_ literal: StaticString) { text.append(JSString(stringLiteral: literal)) }
        mutating func appendInterpolation(_ value: JSString) { text.append(value) }
        mutating func appendInterpolation(_ value: Double) { text.append(JS.text(value)) }
        mutating func appendInterpolation(_ value: Int) { text.append(JS.text(value)) }
        mutating func appendInterpolation(_ value: Bool) { text.append(JS.text(value)) }
        /// For a lone surrogate, which a literal cannot hold.
        mutating func appendInterpolation(unit: UInt16) { text.append(JSString(unit: unit)) }
    }

    init(stringInterpolation: StringInterpolation) {
        self = stringInterpolation.text
    }

    init(joining parts: [JSString]) {
        self.init()
        for part in parts { append(part) }
    }
}
