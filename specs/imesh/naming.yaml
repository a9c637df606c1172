naming:
  pairs:
    - [create, destroy]
    - [add, rmv]
    # Every iterator follows this one.
    - [init, end]
  exempt:
    - operations: [rmvTag, rmvArrTag, rmvEntSetTag]
      reason: Setting a value attaches the tag, so there is nothing for an add to do.
  # The guide's limit, which is Fortran 90's. It counts the prefix.
  maxLength: 31
