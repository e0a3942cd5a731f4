/// The root of every object, and by itself a plain one.
///
/// A translated class inherits every member, so those that generated code does not call start with `js`.
class JSObject {
    final var jsProperties: JSTable?

    init() {}

    func jsClass() -> JSClass { JSClass.object }

    /// The fields that can be reached by name, in order, with commas between.
    func fieldNames() -> JSString { JSString() }

    /// The fields that become properties only once they are set by name.
    func spareFieldNames() -> JSString { JSString() }

    func readField(_ name: JSString) -> JSValue { JS.unreachable() }
    func writeField(_ name: JSString, _ value: JSValue) { JS.unreachable() }

    /// Where a lookup goes next.
    func jsPrototype() -> JSObject? { jsClass().instancePrototype }

    /// The `Array` of `[object Array]`.
    func jsTag() -> JSString { "Object" }

    /// Here and below, a key is a string or a symbol.
    func jsOwn(_ key: JSValue) -> JSProperty? {
        guard let entry = jsProperties?.entry(for: key) else {
            return JSFieldList.contains(fieldNames(), key) ? JSProperty(value: readField(key.asString)) : nil
        }
        let property = JSProperty(value: entry.pointee.value, flags: entry.pointee.flags)
        guard property.allows(JSProperty.addedField | JSProperty.deletedField) else { return property }
        // Typed code may have set a deleted field again.
        let value = readField(key.asString)
        return property.allows(JSProperty.deletedField) && JS.isUndefined(value) ? nil : JSProperty(value: value)
    }

    @inline(never)
    final func jsLookup(_ key: JSValue) -> JSProperty? {
        jsOwn(key) ?? jsPrototype()?.jsLookup(key)
    }

    @inline(never)
    final func jsTable() -> JSTable {
        if let jsProperties { return jsProperties }
        let table = JSTable()
        jsProperties = table
        return table
    }

    @inline(never)
    final func jsDefine(_ key: JSValue, _ value: JSValue, flags: UInt8) {
        let entry = jsTable().entry(adding: key)
        entry.pointee.flags = flags
        entry.pointee.value = value
    }

    /// Reads a property of a plain object that has no accessors.
    @inline(never)
    final func getData(_ key: JSString) -> JSValue {
        if let entry = jsProperties?.entry(for: .string(key)) { return entry.pointee.value }
        return jsPrototype()?.jsLookup(.string(key))?.value ?? .undefined
    }

    /// Writes a property of a plain object that has no accessors and is not frozen.
    @inline(never)
    final func setData(_ key: JSString, _ value: JSValue) {
        jsTable().entry(adding: .string(key)).pointee.value = value
    }

    @inline(__always)
    final func downcast<Target: JSObject>(_ target: Target.Type) -> Target {
        if _slowPath(type(of: self) != target) && !jsDescends(from: target) {
            JS.mismatch(.object(self), "an object of another class")
        }
        return unsafeDowncast(self, to: target)
    }

    @inline(never) @_effects(readonly)
    private func jsDescends<Target: JSObject>(from _: Target.Type) -> Bool { self is Target }
}

/// An object whose prototype is given, rather than that of its class.
final class JSDerivedObject: JSObject {
    private let prototype: JSObject?

    init(prototype: JSObject?) {
        self.prototype = prototype
    }

    override func jsPrototype() -> JSObject? { prototype }
}
