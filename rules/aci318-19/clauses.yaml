# ACI 318-19 is 318-14 with the changes in this folder. These clauses moved; some old numbers now mean something else.
renumber:
  9.6.3.3: 9.6.3.4
  19.2.4.2: 19.2.4.1
  20.6.1.3.1: 20.5.1.3.1
  22.5.10.5.3: 22.5.8.5.3
  25.4.2.2: 25.4.2.3
  25.4.2.3: 25.4.2.4
  25.4.2.4: 25.4.2.5
