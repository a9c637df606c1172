group: objects
source: sidl.sidl, BaseInterface

requirements:
  create.new:
    level: must
    says: A constructor gives a new object of its class, with one reference.
    source: sidl_BaseClass.h, _create
  cast.succeeds:
    level: must
    group: casts
    says: A cast to one of the object's types gives a view of that object, and one more reference.
    source: sidl.sidl, isType; sidl_Exception.h, SIDL_THROW
  cast.fails:
    level: must
    group: casts
    says: A cast of NULL, or to a type that the object is not, gives NULL and throws nothing.
    source: sidl.sidl, isType and CastException

operations:
  BaseClass__create:
    out: { result: BaseClass }
    cases:
      - id: create.new
        creates: [result]
        then: { "objectOf[out.result]": newObject, "objects[newObject]": "instanceOf(classTypes, false)" }

  SIDLException__create:
    out: { result: SIDLException }
    cases:
      - id: create.new
        creates: [result]
        then: { "objectOf[out.result]": newObject, "objects[newObject]": "instanceOf(exceptionTypes, false)" }

  ClassInfo_getName:
    group: class-info
    in: { self: ClassInfo }
    out: { result: string }
    cases:
      - id: class-info.name
        level: must
        says: The name is that of the object's class, in full, whichever view it was asked through.
        source: sidl.sidl, ClassInfo
        returns: { result: "infos[self].name" }

  ClassInfo_getIORVersion:
    group: class-info
    in: { self: ClassInfo }
    out: { result: string }
    cases:
      - id: class-info.version
        level: must
        says: The version of the object representation is two numbers with a dot between them.
        source: sidl.sidl, ClassInfo
        ensures:
          - len(split(out.result, ".")) == 2
          - all(split(out.result, "."), part => part != "" && all(utf8(part), byte => byte >= 48 && byte <= 57))

  ClassInfo_deleteRef:
    group: class-info
    in: { self: ClassInfo }
    cases:
      - id: class-info.release
        level: must
        says: The caller releases each class description that it was given, and the objects keep theirs.
        then: { "infos[self].refs": "infos[self].refs - 1" }
        destroys: "filter([self], info => infos[info].refs == 1)"

templates:
  - for:
      - { Class: PreViolation, name: sidl.PreViolation, above: runtimeTypes }
      - { Class: PostViolation, name: sidl.PostViolation, above: runtimeTypes }
      - { Class: InvViolation, name: sidl.InvViolation, above: runtimeTypes }
      - { Class: CastException, name: sidl.CastException, above: runtimeTypes }
      - { Class: LangSpecificException, name: sidl.LangSpecificException, above: runtimeTypes }
      - { Class: MemoryAllocationException, name: sidl.MemoryAllocationException, above: runtimeTypes }
      - { Class: NotImplementedException, name: sidl.NotImplementedException, above: runtimeTypes }
      - { Class: io_IOException, name: sidl.io.IOException, above: runtimeTypes }
      - { Class: rmi_NetworkException, name: sidl.rmi.NetworkException, above: ioTypes }
      - { Class: rmi_NoServerException, name: sidl.rmi.NoServerException, above: networkTypes }
    operations:
      ${Class}__create:
        group: exceptions
        out: { result: SIDLException }
        cases:
          - id: create.new
            creates: [result]
            then:
              objectOf[out.result]: newObject
              objects[newObject]: instanceOf(["${name}", ...${above}], false)

  - for: [{ P: BaseInterface }, { P: BaseClass }, { P: BaseException }, { P: SIDLException }]
    operations:
      ${P}_addRef:
        in: { self: "${P}" }
        cases:
          - id: references.add
            level: must
            says: An added reference keeps the object alive through one more deleteRef, on any of its views.
            then: &oneMore { "objects[objectOf[self]].refs": about(self).refs + 1 }

      ${P}_deleteRef:
        in: { self: "${P}" }
        cases:
          - id: references.delete
            level: must
            says: An object lives on, with all its views, as long as its count is positive.
            when: about(self).refs > 1
            then: { "objects[objectOf[self]].refs": about(self).refs - 1 }
          - id: references.delete-last
            level: must
            says: Deleting the last reference destroys that object and no other.
            destroys: viewsOf(self)

      ${P}_isSame:
        in: { self: "${P}", other: BaseInterface? }
        out: { result: bool }
        cases:
          - id: same.object
            level: must
            says: Any two views of one object are the same.
            when: other != null && objectOf[other] == objectOf[self]
            returns: { result: true }
          - id: same.other
            level: must
            says: An object is not the same as NULL or as another object, however alike.
            returns: { result: false }

      ${P}_isType:
        in: { self: "${P}", name: { type: string, from: typeName(self) } }
        out: { result: bool }
        cases:
          - id: type.own
            level: must
            says: An object is of its class and of every class and interface above it, through any view.
            when: isA(self, name)
            returns: { result: true }
          - id: type.other
            level: must
            says: An object is of no other type. Names are written in full, and case counts.
            returns: { result: false }

      ${P}_getClassInfo:
        group: class-info
        in: { self: "${P}" }
        out: { result: ClassInfo }
        let: { name: first(about(self).types) }
        cases:
          - id: class-info.get
            level: must
            says: An object gives a reference to a description of its class.
            adopts: [result]
            ensures: ["fresh(out.result) || infos[out.result].name == name"]
            then: { "infos[out.result]": "{ name: name, refs: fresh(out.result) ? 1 : infos[out.result].refs + 1 }" }

      ${P}__cast:
        group: casts
        in: { self: BaseInterface? }
        out: { result: "${P}?" }
        cases:
          - id: cast.succeeds
            when: isA(self, "sidl.${P}")
            <<: &viewed
              adopts: [result]
              ensures: ["out.result != null && (fresh(out.result) || objectOf[out.result] == objectOf[self])"]
              then: { <<: *oneMore, "objectOf[out.result]": "objectOf[self]" }
          - &refused { id: cast.fails, returns: { result: "null" } }

      ${P}__cast2:
        group: casts
        in: { self: BaseInterface?, name: { type: string, from: typeName(self) } }
        out: { result: BaseInterface? }
        cases:
          - { id: cast.succeeds, when: "isA(self, name)", <<: *viewed }
          - *refused
