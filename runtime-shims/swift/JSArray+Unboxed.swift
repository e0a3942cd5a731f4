/// Reads and writes of objects and booleans that need no `JSValue` while the array stores them plainly.
extension AnyJSArray {
    /// Both ways end in one load, so the optimiser can see that the array keeps the object alive, and not retain it.
    /// The type is never `JSObject` itself, which a boxed struct would be.
    @inline(__always)
    func objectAt<Element: JSObject>(_ index: some JSIndex, _ type: Element.Type) -> Element {
        let position = index.jsPosition
        return (holds(.objects, at: position) ? objects + position : findObject(index.jsKey)).pointee.downcast(type)
    }

    /// Where an object lies that is stored as a value: a `JSValue` starts with its reference.
    @inline(never) @_effects(readonly)
    private func findObject(_ index: Double) -> UnsafeMutablePointer<JSObject> {
        let (value, position) = (get(index), JS.exactIndex(index))
        guard value.reference != nil else { JS.mismatch(value, "an object") }
        if holds(.mixed, at: position) { return address(of: position).assumingMemoryBound(to: JSObject.self) }
        guard let place = propertyEntry(index)?.pointer(to: \.value) else {
            JS.mismatch(value, "an object of another class")
        }
        return UnsafeMutableRawPointer(mutating: place).assumingMemoryBound(to: JSObject.self)
    }

    @inline(__always)
    func objectOrNone<Element: JSObject>(_ index: some JSIndex, _ type: Element.Type) -> Element? {
        let position = index.jsPosition
        if holds(.objects, at: position) { return objects[position].downcast(type) }
        if holds(.mixed, at: position), case .object(let object) = slots[position] { return object.downcast(type) }
        return get(index.jsKey).unlessUndefined?.cast(type)
    }

    func arrayOrNone(_ index: Int) -> AnyJSArray? {
        guard holds(.objects, at: index) else { return get(index).reference as? AnyJSArray }
        return type(of: objects[index]) == AnyJSArray.self ? unsafeDowncast(objects[index], to: AnyJSArray.self) : nil
    }

    func setObject(_ index: some JSIndex, _ object: JSObject) {
        let position = index.jsPosition
        if holds(.objects, at: position) { objects[position] = object } else { set(index.jsKey, .object(object)) }
    }

    @discardableResult
    func pushObject(_ object: JSObject) -> Int {
        guard _fastPath(storage == .objects && count < capacity) else { return pushOne(.object(object)) }
        (objects + count).initialize(to: object)
        count &+= 1
        return count
    }

    @discardableResult
    func pushBoolean(_ flag: Bool) -> Int {
        guard _fastPath(storage == .booleans && count < capacity) else { return pushOne(.boolean(flag)) }
        booleans[count] = flag
        count &+= 1
        return count
    }

    @inline(__always)
    func isTruthyAt(_ index: some JSIndex) -> Bool {
        let position = index.jsPosition
        return holds(.booleans, at: position) ? booleans[position] : isTruthyValue(index.jsKey)
    }

    @inline(never) @_effects(readonly)
    private func isTruthyValue(_ index: Double) -> Bool { JS.truthy(get(index)) }

    /// `setNumber` for an array that may hold other things.
    @inline(__always)
    func setAnyToNumber(_ index: some JSIndex, _ number: Double) {
        if !replaceNumber(at: index.jsPosition, with: number) { set(index.jsKey, .number(number)) }
    }

    @inline(__always)
    func setBoolean(_ index: some JSIndex, _ flag: Bool) {
        let position = index.jsPosition
        if holds(.booleans, at: position) {
            booleans[position] = flag
        } else {
            overwrite(index.jsKey, with: .boolean(flag))
        }
    }

    /// `self[index] = source[sourceIndex]`.
    @inline(__always)
    func setFrom(_ index: some JSIndex, _ source: AnyJSArray, _ sourceIndex: some JSIndex) {
        let (to, from) = (index.jsPosition, sourceIndex.jsPosition)
        if holds(.objects, at: to) && source.holds(.objects, at: from) {
            objects[to] = source.objects[from]
        } else {
            set(index.jsKey, source.get(sourceIndex.jsKey))
        }
    }

    /// `self[index] === other[otherIndex]`.
    func isSameAt(_ index: Int, _ other: AnyJSArray, _ otherIndex: Int) -> Bool {
        if holdsInt(at: index) && other.holdsInt(at: otherIndex) { return ints[index] == other.ints[otherIndex] }
        return holdsNumber(at: index) && other.holdsNumber(at: otherIndex)
            ? numbers[index] == other.numbers[otherIndex] : JS.strictEquals(get(index), other.get(otherIndex))
    }
}
