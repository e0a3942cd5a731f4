/// Each of these defines a property, and gives the object back. A key is a primitive.
extension JSObject {
    @inline(never)
    final func with(_ key: JSValue, _ value: JSValue) -> JSObject {
        let name = JSKeys.key(ofPrimitive: key)
        if JSFieldList.contains(spareFieldNames(), name) {
            writeField(name.asString, value)
            jsDefine(name, .undefined, flags: JSProperty.addedField)
        } else {
            jsDefine(name, value, flags: JSProperty.plain)
        }
        return self
    }

    final func withGetter(_ key: JSValue, _ getter: JSFunction) -> JSObject {
        jsAccessor(key, flags: JSProperty.plain).getter = getter
        return self
    }

    final func withSetter(_ key: JSValue, _ setter: JSFunction) -> JSObject {
        jsAccessor(key, flags: JSProperty.plain).setter = setter
        return self
    }

    /// Replaces a data property, and keeps an accessor's other half.
    @inline(never)
    final func jsAccessor(_ key: JSValue, flags: UInt8) -> JSAccessor {
        let entry = jsTable().entry(adding: JSKeys.key(ofPrimitive: key))
        if entry.pointee.flags & JSProperty.accessor == 0 { entry.pointee.value = .object(JSAccessor()) }
        entry.pointee.flags = flags & ~JSProperty.writable | JSProperty.accessor
        return entry.pointee.value.cast(JSAccessor.self)
    }
}
