/// An object that never changes and that the program never tells from a copy, so that it can be held by value.
///
/// The requirements let an array that stores such structs side by side work on them without knowing their type.
protocol JSStruct {
    static var jsStride: Int { get }

    static func jsLoad(from place: UnsafeMutableRawPointer) -> JSValue
    static func jsIsBoxed(in value: JSValue?) -> Bool
    /// The value is a box of this type.
    static func jsInitialize(_ place: UnsafeMutableRawPointer, to value: JSValue?)
    static func jsInitialize(_ start: UnsafeMutableRawPointer, from source: UnsafeMutableRawPointer, count: Int)
    static func jsDeinitialize(_ start: UnsafeMutableRawPointer, count: Int)
}

extension JSStruct {
    static var jsStride: Int { MemoryLayout<Self>.stride }

    static func jsLoad(from place: UnsafeMutableRawPointer) -> JSValue { .boxed(jsTyped(place).pointee) }

    static func jsIsBoxed(in value: JSValue?) -> Bool {
        guard case .object(let object) = value else { return false }
        return type(of: object) == JSBox<Self>.self
    }

    static func jsInitialize(_ place: UnsafeMutableRawPointer, to value: JSValue?) {
        jsTyped(place).initialize(to: value.unwrapped.unboxed(Self.self))
    }

    static func jsInitialize(_ start: UnsafeMutableRawPointer, from source: UnsafeMutableRawPointer, count: Int) {
        jsTyped(start).initialize(from: jsTyped(source), count: count)
    }

    static func jsDeinitialize(_ start: UnsafeMutableRawPointer, count: Int) {
        jsTyped(start).deinitialize(count: count)
    }

    private static func jsTyped(_ place: UnsafeMutableRawPointer) -> UnsafeMutablePointer<Self> {
        place.assumingMemoryBound(to: Self.self)
    }
}

/// A struct where any value may be.
final class JSBox<Contents: JSStruct>: JSObject {
    /// Never changed, but a variable has an address.
    var contents: Contents

    init(_ contents: Contents) {
        self.contents = contents
    }
}

extension JSValue {
    static func boxed<Contents: JSStruct>(_ contents: Contents) -> JSValue { .object(JSBox(contents)) }

    func unboxed<Contents: JSStruct>(_: Contents.Type) -> Contents { cast(JSBox<Contents>.self).contents }

    init<Contents: JSStruct>(orUndefined value: Contents?) { self = if let value { .boxed(value) } else { .undefined } }
    init<Contents: JSStruct>(orNull value: Contents?) { self = if let value { .boxed(value) } else { .null } }
}
