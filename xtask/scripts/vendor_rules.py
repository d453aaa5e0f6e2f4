"""Holds SystemVerilog to the rules of the tools that we cannot run. It takes slang's command line.

Each breach is one line that names the tool behind the rule. The exit status is 1 if there is any.
"""

import re
import shlex
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from pyslang import Diags, SourceLocation, ast
from pyslang.driver import Driver
from pyslang.parsing import Token, TokenKind
from pyslang.syntax import SyntaxKind

MAX_ITERATIONS = 2000  # Quartus allows 5000.
LONG_LOOP = f"Gowin stops a loop after {MAX_ITERATIONS} iterations"
PAST_THE_LIMIT = f"++iterations > {MAX_ITERATIONS + 1}"
SYSTEM_FUNCTIONS = {"$bits", "$clog2", "$signed", "$unsigned"}
GENERATE_CONSTRUCTS = {SyntaxKind.IfGenerate, SyntaxKind.LoopGenerate, SyntaxKind.CaseGenerate}
COLLISION_ATTRIBUTES = {
    "no_rw_check": "Yosys",
    'ramstyle="no_rw_check"': "Quartus",
    'syn_ramstyle="no_rw_check"': "Synplify",
    'rw_addr_collision="no"': "Vivado",
}
FORBIDDEN_TOKENS = {
    TokenKind.RealKeyword: "Quartus has no real values",
    TokenKind.ShortRealKeyword: "Quartus has no real values",
    TokenKind.RealTimeKeyword: "Quartus has no real values",
    TokenKind.RealLiteral: "Quartus has no real values",
    TokenKind.InsideKeyword: "Quartus Standard has no `inside`",
    TokenKind.TypeKeyword: "Quartus Standard has no type parameters",
}

# pyslang's nodes have no common typed interface for their fields.
Node = Any
Rule = Callable[[Node], Iterator[str]]
TABLES = {"rtlfft_twiddle_rom", "rtlfft_window_rom"}


def ancestors(node: Node) -> Iterator[Node]:
    while (node := node.parent) is not None:
        yield node


def enclosing_names(node: Node) -> set[str]:
    """The module and the named generate blocks around a node."""
    modules = {up.header.name.valueText for up in ancestors(node) if up.kind == SyntaxKind.ModuleDeclaration}
    blocks = (up.beginName for up in ancestors(node) if up.kind == SyntaxKind.GenerateBlock)
    return modules | {block.name.valueText for block in blocks if block}


# ---- Rules of syntax, which hold in every branch ----


def token_rules(token: Node) -> Iterator[str]:
    if token.kind in FORBIDDEN_TOKENS:
        yield FORBIDDEN_TOKENS[token.kind]
    if token.kind == TokenKind.SystemIdentifier and token.valueText not in SYSTEM_FUNCTIONS:
        yield f"Quartus has no {token.valueText}, nor any function of reals"


def generate_rules(node: Node) -> Iterator[str]:
    if node.kind not in GENERATE_CONSTRUCTS:
        return
    if not any(up.kind == SyntaxKind.GenerateRegion for up in ancestors(node)):
        yield "Quartus Standard needs `generate` around this"
    if node.kind == SyntaxKind.LoopGenerate and node.genvar:
        yield "Quartus Standard needs the genvar declared before its loop"

    if node.kind == SyntaxKind.CaseGenerate:
        blocks = [item.clause for item in node.items]
    else:
        blocks = [node.block]
    if node.kind == SyntaxKind.IfGenerate and node.elseClause and node.elseClause.clause.kind != SyntaxKind.IfGenerate:
        blocks.append(node.elseClause.clause)
    if not all(block.kind == SyntaxKind.GenerateBlock and block.beginName for block in blocks):
        yield "Quartus Standard needs a name on every generate block"


def member_rules(node: Node) -> Iterator[str]:
    if node.kind in (SyntaxKind.EmptyMember, SyntaxKind.EmptyStatement):
        yield "Quartus Standard refuses a second semicolon"
    if node.kind == SyntaxKind.InitialBlock and not TABLES & enclosing_names(node):
        yield "Synplify ignores `initial`, and `export --name` replaces only the twiddle and window tables'"
    if node.kind == SyntaxKind.VariablePortHeader and node.direction.kind == TokenKind.InputKeyword:
        yield "Vivado needs `input wire` after another file's `default_nettype none"


def memory_rules(node: Node) -> Iterator[str]:
    """An unpacked array of variables is a RAM, unless it is the table."""
    if node.kind != SyntaxKind.DataDeclaration or enclosing_names(node) & TABLES:
        return
    if any(name.kind == SyntaxKind.Declarator and len(name.dimensions) > 0 for name in node.declarators):
        given = {"".join(str(spec).split()) for group in node.attributes for spec in group.specs}
        for attribute, tool in COLLISION_ATTRIBUTES.items():
            if attribute not in given:
                yield f"{tool} adds collision logic to a RAM that lacks {attribute}"


def workaround_rules(path: Path) -> Iterator[str]:
    """A workaround that is outside the primitives would not reach their next caller. A named export has no folders."""
    if path.parent.name in ("tech", "rtl", ""):
        return
    for number, line in enumerate(path.read_text().splitlines(), 1):
        code = line.split("//")[0]
        if "(*" in code:
            yield f"{path}:{number}: only rtl/tech may have an attribute"
        if re.search(r"`(ifn?def|elsif) +(?!RTLFFT_COUNT)|rtlfft_tech_pkg", code):
            yield f"{path}:{number}: only rtl/tech may ask which tool or which DSP block this is"


# ---- Rules of the elaborated design ----


def holds_logic(scope: Node) -> bool:
    logic = (ast.ContinuousAssignSymbol, ast.ProceduralBlockSymbol, ast.InstanceSymbol)
    blocks = (ast.GenerateBlockSymbol, ast.GenerateBlockArraySymbol)
    return any(
        isinstance(member, logic)
        or (isinstance(member, blocks) and not member.isUninstantiated and holds_logic(member))
        for member in scope
    )


def iterations(loop: Node, root: Node) -> int:
    """It stops one past the limit, and at 0 if the bounds are a function's arguments."""
    if isinstance(loop, ast.GenerateBlockArraySymbol):
        return len(loop.entries)
    context = ast.EvalContext(root)
    context.pushEmptyFrame()
    for variable in loop.loopVars:
        context.createLocal(variable, variable.initializer.eval(context))
    for assignment in loop.initializers:
        context.createLocal(assignment.left.symbol, assignment.right.eval(context))
    stop = loop.stopExpr.right if PAST_THE_LIMIT in str(loop.stopExpr.syntax) else loop.stopExpr
    count = 0
    while count <= MAX_ITERATIONS and stop.eval(context).isTrue():
        count += 1
        if not all(step.eval(context) for step in loop.steps):
            return 0
    return count


def with_long_loops_endless(text: str) -> str:
    """slang limits a function's steps, and not its iterations. So each function counts them, and past the limit its
    loops go on until slang stops them."""

    def counted(function: re.Match[str]) -> str:
        body = re.sub(r"\b(for \([^;]*;)([^;]*);", rf"\1{PAST_THE_LIMIT} || (\2);", function[2])
        body = body.replace("while (", f"while ({PAST_THE_LIMIT} || ")
        return f"{function[1]} int iterations = 0;{body}"

    return re.sub(r"(?ms)^( *function [^;]*;)(.*?endfunction)", counted, text)


def design_rules(node: Node, root: Node) -> Iterator[str]:
    if isinstance(node, ast.InstanceSymbol) and not holds_logic(node.body):
        yield f"Vivado takes the empty module {node.definition.name} for a black box"
    elif (
        isinstance(node, (ast.GenerateBlockArraySymbol, ast.ForLoopStatement))
        and iterations(node, root) > MAX_ITERATIONS
    ):
        yield LONG_LOOP
    elif isinstance(node, ast.ConversionExpression) and node.conversionKind == ast.ConversionKind.Explicit:
        operand: Node = node.operand
        while isinstance(operand, ast.ConversionExpression) and operand.isImplicit:
            operand = operand.operand
        if operand.type.isSigned and operand.type.bitWidth < node.type.bitWidth:
            yield "Vivado has dropped the sign in a size cast; repeat the top bit instead"


def main() -> int:
    driver = Driver()
    driver.addStandardArgs()
    paths = [Path(word) for word in sys.argv[1:] if word.endswith(".sv")]
    for path in paths:
        driver.sourceManager.assignText(str(path.resolve()), with_long_loops_endless(path.read_text()))
    line = shlex.join(["slang", *sys.argv[1:]])
    if not (driver.parseCommandLine(line) and driver.processOptions() and driver.parseAllSources()):
        return 2
    compilation, sources, breaches = driver.createCompilation(), driver.sourceManager, set()
    root = compilation.getRoot()

    def report(location: SourceLocation, message: str) -> None:
        breaches.add(f"{sources.getFileName(location)}:{sources.getLineNumber(location)}: {message}")

    def check_syntax(node: Node) -> None:
        is_token = isinstance(node, Token)
        rules: list[Rule] = [token_rules] if is_token else [generate_rules, member_rules, memory_rules]
        for message in (message for rule in rules for message in rule(node)):
            report(node.location if is_token else node.sourceRange.start, message)

    def check_design(node: Node) -> ast.VisitAction:
        scope = node.body if isinstance(node, ast.InstanceSymbol) else node
        if isinstance(scope, (ast.GenerateBlockSymbol, ast.InstanceBodySymbol)) and scope.isUninstantiated:
            return ast.VisitAction.Skip
        for message in design_rules(node, root):
            report(node.location if isinstance(node, ast.Symbol) else node.sourceRange.start, message)
        return ast.VisitAction.Advance

    for tree in driver.syntaxTrees:
        tree.root.visit(check_syntax)
    root.visit(check_design)
    breaches.update(found for path in paths for found in workaround_rules(path))
    for error in (found for found in compilation.getAllDiagnostics() if found.isError()):
        too_long = error.code == Diags.ConstEvalExceededMaxSteps
        report(error.location, LONG_LOOP if too_long else f"slang: {driver.diagEngine.formatMessage(error)}")

    print(*sorted(breaches), sep="\n", end="\n" if breaches else "")
    return 1 if breaches else 0


if __name__ == "__main__":
    sys.exit(main())
