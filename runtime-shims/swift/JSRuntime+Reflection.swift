extension JSRuntime {
    static func objectTag(_ value: JSValue) -> JSString {
        if JS.isNullish(value) { return JS.isNull(value) ? "[object Null]" : "[object Undefined]" }
        return "[object \(value.reference?.jsTag() ?? JSProperties.builtinClass(of: value).name)]"
    }

    static func className(_ value: JSValue) -> JSString? {
        guard let object = JSProperties.holder(of: value), object.jsPrototype() != nil else { return nil }
        return object.jsClass().name
    }

    static func nativeText(_ value: JSValue) -> JSString? {
        guard let object = value.reference, object.jsTag() == "Native" else { return nil }
        return object.jsOwn(.string("description"))?.value.asString
    }

    static func isClass(_ value: JSValue) -> Bool { (value.reference as? JSClass)?.isBuiltin == false }
    static func parentClassName(_ value: JSValue) -> JSString? { (value.reference as? JSClass)?.parent?.name }

    static func propertyFlags(_ target: JSValue, _ key: JSValue) -> Int {
        guard let object = JSProperties.holder(of: target), let property = object.jsOwn(JSKeys.key(ofPrimitive: key))
        else { return -1 }
        let kept = JSObjects.isFrozen(target) ? JSProperty.enumerable : JSProperty.plain
        if property.allows(JSProperty.staticField) { return Int(kept) }
        guard property.isAccessor else { return Int(property.flags & kept) }
        let accessor = property.value.cast(JSAccessor.self)
        return Int(property.flags & kept) + (accessor.getter == nil ? 0 : 8) + (accessor.setter == nil ? 0 : 16)
    }

    static func ownGetter(_ target: JSValue, _ key: JSValue) -> JSValue {
        ownAccessor(target, key)?.getter.map(JSValue.object) ?? .undefined
    }

    static func ownSetter(_ target: JSValue, _ key: JSValue) -> JSValue {
        ownAccessor(target, key)?.setter.map(JSValue.object) ?? .undefined
    }

    private static func ownAccessor(_ target: JSValue, _ key: JSValue) -> JSAccessor? {
        guard let property = target.reference?.jsOwn(JSKeys.key(ofPrimitive: key)), property.isAccessor else { return nil }
        return property.value.cast(JSAccessor.self)
    }

    static func typedArrayName(_ value: JSValue) -> JSString? {
        guard let type = value.reference?.jsClass(), type.isBuiltin, JSClass.isTypedArray(type.name) else { return nil }
        return type.name
    }

    static func setPropertyFlags(_ target: JSValue, _ key: JSValue, _ flags: Double) {
        let wanted = JS.toInt32(flags) & 7
        if propertyFlags(target, key) == wanted { return }
        let entry = target.reference?.jsProperties?.entry(for: JSKeys.key(ofPrimitive: key))
        guard let entry, entry.pointee.flags <= JSProperty.plain else {
            JS.fault("cannot change the attributes of `\(JS.primitiveToText(key))`, which is a field or an element")
        }
        entry.pointee.flags = UInt8(wanted)
    }
}
