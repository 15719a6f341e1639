# nbgrader has no stub for TypeScript. Add these lines to your course's nbgrader_config.py.
c = get_config()

c.ClearSolutions.code_stub = {
    "typescript": '// YOUR CODE HERE\nthrow new Error("Not answered yet");',
}
