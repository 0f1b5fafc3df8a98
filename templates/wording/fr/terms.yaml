# What an author's French text needs to print its numbers and lists.
and: "{{ most }} et {{ last }}"
or: "{{ most }} ou {{ last }}"
millions: '{{ number }} {{ "million" if size < 2 else "millions" }}'
numbers: {n0: zéro, n1: un, n2: deux, n3: trois, n4: quatre, n5: cinq, n6: six, n7: sept, n8: huit, n9: neuf}
