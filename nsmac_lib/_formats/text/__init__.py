"""The steps from a text to its polynomial, in order.

- ``source`` keeps the user's text, to say where a fault lies.
- ``grammar`` parses it by ``polynomial.lark``, into the records of ``formula``.
- ``names`` sorts its names into variables and parameters.
- ``ambiguity`` refuses a product that has two readings.
- ``flattened`` warns of powers that a PDF has set down on the line.
- ``evaluation`` multiplies out, within the budget.
"""
