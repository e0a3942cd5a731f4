/// A property's value, or its `JSAccessor`, and its attributes.
struct JSProperty {
    var value: JSValue
    var flags: UInt8 = JSProperty.plain

    static var enumerable: UInt8 { 1 }
    static var writable: UInt8 { 2 }
    static var configurable: UInt8 { 4 }
    static var plain: UInt8 { 7 }
    /// Like a method: anything but enumerable.
    static var hidden: UInt8 { 6 }
    static var accessor: UInt8 { 8 }
    /// An accessor that poses as a data property.
    static var staticField: UInt8 { 16 }
    /// These two mark a table's entry for a field: one that was added by name, and one that was deleted.
    static var addedField: UInt8 { 32 }
    static var deletedField: UInt8 { 64 }

    func allows(_ flag: UInt8) -> Bool { flags & flag != 0 }

    var isAccessor: Bool { allows(JSProperty.accessor) }
}

final class JSAccessor: JSObject {
    var getter: JSFunction?
    var setter: JSFunction?
}

/// The comma-separated lists that `fieldNames()` and `spareFieldNames()` give.
enum JSFieldList {
    @inline(never)
    static func contains(_ list: JSString, _ key: JSValue) -> Bool {
        guard !list.isEmpty, case .string(let name) = key else { return false }
        let (length, total) = (name.count, list.count)
        var start = 0
        while start < total {
            let end = endOfName(in: list, from: start)
            if end &- start == length && list.part(start, end) == name { return true }
            start = end &+ 1
        }
        return false
    }

    static func endOfName(in list: JSString, from start: Int) -> Int {
        var end = start
        while end < list.count && list[end] != 0x2C { end &+= 1 }
        return end
    }
}
