/// Reads and writes of objects and booleans that need no `JSValue` while the array stores them plainly.
extension AnyJSArray {
    /// Both ways end in one load, so the optimiser can see that the array keeps the object alive, and not retain it.
    @inline(__always)
    func objectAt<Element: JSObject>(_ index: Int, _ type: Element.Type) -> Element {
        (holds(.objects, at: index) ? objects + index : lendObject(Double(index))).pointee.downcast(type)
    }

    @inline(__always)
    func objectAt<Element: JSObject>(_ index: Double, _ type: Element.Type) -> Element {
        let whole = JS.exactIndex(index)
        return (holds(.objects, at: whole) ? objects + whole : lendObject(index)).pointee.downcast(type)
    }

    private static let loan = UnsafeMutableRawPointer.allocate(byteCount: 8, alignment: 8)

    /// A place that points to the element without owning it, until the next call.
    @inline(never) @_effects(releasenone)
    private func lendObject(_ index: Double) -> UnsafeMutablePointer<JSObject> {
        AnyJSArray.loan.storeBytes(of: Unmanaged.passUnretained(get(index).asObject), as: Unmanaged<JSObject>.self)
        return AnyJSArray.loan.assumingMemoryBound(to: JSObject.self)
    }

    func arrayOrNone(_ index: Int) -> AnyJSArray? { get(index).reference as? AnyJSArray }

    func setObject(_ index: Int, _ object: JSObject) {
        if holds(.objects, at: index) { objects[index] = object } else { set(index, .object(object)) }
    }

    @discardableResult
    func pushObject(_ object: JSObject) -> Int {
        guard _fastPath(storage == .objects && count < capacity) else { return pushOne(.object(object)) }
        (objects + count).initialize(to: object)
        count &+= 1
        return count
    }

    func isTruthyAt(_ index: Int) -> Bool { holds(.booleans, at: index) ? booleans[index] : isTruthyValue(index) }

    @inline(never) @_effects(releasenone)
    private func isTruthyValue(_ index: Int) -> Bool { JS.truthy(get(index)) }

    /// `setNumber` for an array that may hold other things.
    @inline(__always)
    func setAnyToNumber(_ index: Double, _ number: Double) {
        let whole = JS.exactIndex(index)
        if holdsNumber(at: whole) { numbers[whole] = number } else { set(index, .number(number)) }
    }

    func setAnyToNumber(_ index: Int, _ number: Double) {
        if holdsNumber(at: index) { numbers[index] = number } else { set(index, .number(number)) }
    }

    func setBoolean(_ index: Int, _ flag: Bool) {
        if holds(.booleans, at: index) { booleans[index] = flag } else { overwrite(Double(index), with: .boolean(flag)) }
    }

    /// `self[index] = source[sourceIndex]`.
    @inline(__always)
    func setFrom(_ index: Int, _ source: AnyJSArray, _ sourceIndex: Int) {
        if holds(.objects, at: index) && source.holds(.objects, at: sourceIndex) {
            objects[index] = source.objects[sourceIndex]
        } else {
            set(index, source.get(sourceIndex))
        }
    }

    /// `self[index] === other[otherIndex]`.
    func isSameAt(_ index: Int, _ other: AnyJSArray, _ otherIndex: Int) -> Bool {
        holdsNumber(at: index) && other.holdsNumber(at: otherIndex)
            ? numbers[index] == other.numbers[otherIndex] : JS.strictEquals(get(index), other.get(otherIndex))
    }
}
