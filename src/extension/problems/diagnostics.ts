import * as vscode from "vscode";
import type { Severity } from "../../findings/finding.js";
import { formatCount } from "../../measures/format.js";
import type { Problem, ProblemList, Span } from "../../scene/scene.js";
import type { Failure } from "../protocol.js";

export const SOURCE = "Plan Cells";
const FILE_START: Span = [0, 0, 0, 0];

const SEVERITIES: Record<Severity, vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
  hint: vscode.DiagnosticSeverity.Hint,
};

export function toRange(span: Span): vscode.Range {
  return new vscode.Range(...span);
}

export function listDiagnostics(uri: vscode.Uri, { problems, omitted }: ProblemList): vscode.Diagnostic[] {
  const diagnostics = problems.map((problem) => problemDiagnostic(uri, problem));
  if (omitted === 0) return diagnostics;
  const message = `${formatCount(omitted, "more finding is", "more findings are")} not listed. Fix these first, or raise planCells.diagnostics.limit.`;
  return [...diagnostics, diagnostic("more-findings", "information", message, FILE_START)];
}

export function problemDiagnostic(uri: vscode.Uri, problem: Problem): vscode.Diagnostic {
  const { code, severity, message, span, related } = problem;
  return Object.assign(diagnostic(code, severity, message, span), {
    relatedInformation: related.map(
      (other) =>
        new vscode.DiagnosticRelatedInformation(new vscode.Location(uri, toRange(other.span)), other.message),
    ),
  });
}

export function failureDiagnostic({ message, span }: Failure): vscode.Diagnostic {
  return diagnostic("unreadable", "error", message, span ?? FILE_START);
}

function diagnostic(code: string, severity: Severity, message: string, span: Span): vscode.Diagnostic {
  return Object.assign(new vscode.Diagnostic(toRange(span), message, SEVERITIES[severity]), {
    code,
    source: SOURCE,
  });
}
