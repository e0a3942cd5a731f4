/// The members of `Object`.
enum JSObjects {
    static func create() -> JSObject { JSObject() }

    static func create(_ prototype: JSValue) -> JSObject {
        if JS.isNull(prototype) { return JSDerivedObject(prototype: nil) }
        guard prototype.reference === JSClass.object.instancePrototype else {
            JS.fault("`Object.create` takes only `null` or `Object.prototype`: declare a class instead")
        }
        return JSObject()
    }

    static func freeze(_ value: JSValue) -> JSValue {
        value.reference?.jsTable().isFrozen = true
        return value
    }

    static func isFrozen(_ value: JSValue) -> Bool {
        guard let object = value.reference else { return true }
        return object.jsProperties?.isFrozen ?? false
    }

    static func sameValue(_ left: JSValue, _ right: JSValue) -> Bool {
        guard JS.sameValueZero(left, right) else { return false }
        return !left.isNumber || left.asNumber != 0 || left.asNumber.sign == right.asNumber.sign
    }

    static func itself(_ value: JSValue) -> JSValue { value }
}
