/// Reads and writes of structs that need no box while the array stores them side by side. Only the writes here start
/// that storage, so an array that generic code fills keeps its boxes and never has to make them again.
extension AnyJSArray {
    @inline(never)
    convenience init<Element: JSStruct>(structs: [Element]) {
        self.init()
        convert(toStructs: Element.self)
        reserve(structs.count)
        for element in structs { pushStruct(element) }
    }

    // MARK: Reading

    /// Both ways end in one load, which the optimiser narrows to the fields that are used.
    @inline(__always)
    func structAt<Element: JSStruct>(_ index: some JSIndex, _ type: Element.Type) -> Element {
        let position = index.jsPosition
        return (holds(type, at: position) ? structs(type) + position : lendStruct(index.jsKey, type)).pointee
    }

    @inline(__always)
    func structOrNone<Element: JSStruct>(_ index: some JSIndex, _ type: Element.Type) -> Element? {
        place(of: type, at: index.jsPosition)?.pointee ?? unboxElement(index.jsKey, type)
    }

    /// `at`.
    func structFromEitherEnd<Element: JSStruct>(_ position: Double, _ type: Element.Type) -> Element? {
        let whole = JS.toInteger(position)
        let index = whole < 0 ? whole &+ count : whole
        return index >= 0 ? structOrNone(index, type) : nil
    }

    @inline(__always)
    func popStruct<Element: JSStruct>(_ type: Element.Type) -> Element? {
        guard let last = place(of: type, at: count &- 1) else { return pop().unlessUndefined?.unboxed(type) }
        count &-= 1
        return last.move()
    }

    func shiftStruct<Element: JSStruct>(_ type: Element.Type) -> Element? {
        guard let first = place(of: type, at: 0) else { return shift().unlessUndefined?.unboxed(type) }
        forgetFirst(stride: MemoryLayout<Element>.stride)
        return first.move()
    }

    func eachStruct<Element: JSStruct>(_: Element.Type) -> Structs<Element> { Structs(array: self) }

    struct Structs<Element: JSStruct>: Sequence, IteratorProtocol {
        let array: AnyJSArray
        var index = -1

        @inline(__always)
        mutating func next() -> Element? {
            index &+= 1
            return index < array.count ? array.structAt(index, Element.self) : nil
        }
    }

    // MARK: Writing

    @inline(__always)
    func setStruct<Element: JSStruct>(_ index: some JSIndex, _ element: Element?) {
        if let element, let place = place(of: Element.self, at: index.jsPosition) {
            place.pointee = element
        } else {
            setBoxed(index.jsKey, JSValue(orUndefined: element), Element.self)
        }
    }

    @inline(__always)
    @discardableResult
    func pushStruct<Element: JSStruct>(_ element: Element?) -> Int {
        if let element, stores(Element.self), _fastPath(count < capacity) {
            (structs(Element.self) + count).initialize(to: element)
            count &+= 1
        } else {
            growAndPush(element)
        }
        return count
    }

    /// `self[index] = source[sourceIndex]`.
    @inline(__always)
    func setStructFrom<Element: JSStruct>(
        _ index: some JSIndex, _ source: AnyJSArray, _ sourceIndex: some JSIndex, _ type: Element.Type
    ) {
        if let place = source.place(of: type, at: sourceIndex.jsPosition) {
            setStruct(index, place.pointee)
        } else {
            setBoxed(index.jsKey, source.get(sourceIndex.jsKey), type)
        }
    }

    /// `push(source[index])`.
    @inline(__always)
    @discardableResult
    func pushStructFrom<Element: JSStruct>(_ source: AnyJSArray, _ index: some JSIndex, _ type: Element.Type) -> Int {
        guard let place = source.place(of: type, at: index.jsPosition) else { return pushOne(source.get(index.jsKey)) }
        return pushStruct(place.pointee)
    }

    // MARK: Storage

    @inline(__always)
    private func stores(_ type: any JSStruct.Type) -> Bool {
        guard let structType else { return false }
        return _fastPath(ObjectIdentifier(structType) == ObjectIdentifier(type))
    }

    @inline(__always)
    private func structs<Element>(_ type: Element.Type) -> UnsafeMutablePointer<Element> {
        start.assumingMemoryBound(to: type)
    }

    @inline(__always)
    private func place<Element: JSStruct>(of type: Element.Type, at index: Int) -> UnsafeMutablePointer<Element>? {
        holds(type, at: index) ? structs(type) + index : nil
    }

    @inline(__always)
    private func holds(_ type: any JSStruct.Type, at index: Int) -> Bool {
        stores(type) && _fastPath(UInt(bitPattern: index) < UInt(bitPattern: count))
    }

    /// The inside of a box, which the array keeps alive.
    @inline(never) @_effects(readonly)
    private func lendStruct<Element: JSStruct>(_ index: Double, _: Element.Type) -> UnsafeMutablePointer<Element> {
        let box = get(index).cast(JSBox<Element>.self)
        return withUnsafeMutablePointer(to: &box.contents) { $0 }
    }

    @inline(never) @_effects(releasenone)
    private func unboxElement<Element: JSStruct>(_ index: Double, _ type: Element.Type) -> Element? {
        get(index).unlessUndefined?.unboxed(type)
    }

    @inline(never)
    private func growAndPush<Element: JSStruct>(_ element: Element?) {
        if count == 0 || storage == .objects { convert(toStructs: Element.self) }
        guard let element, stores(Element.self) else { return append(JSValue(orUndefined: element)) }
        if count == capacity { reserve(Swift.max(4, count &* 2)) }
        (structs(Element.self) + count).initialize(to: element)
        count &+= 1
    }

    @inline(never)
    private func setBoxed(_ index: Double, _ value: JSValue, _ type: any JSStruct.Type) {
        set(index, value)
        if storage == .objects { convert(toStructs: type) }
    }
}
