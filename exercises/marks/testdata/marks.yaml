marks:
  - task: 1a
    student: hana
    points: 2.5
    comment: Only an arrow is missing.
