// The grammar knows no macros. These are the uses that would otherwise cost a whole declaration or class.
import type { ParseJob } from '../../parse/parse-job.js';
import { flattenConditionals } from '../nominal/flatten-conditionals.js';
import { blank } from '../shared/source-text.js';

/** `LIB_PUBLIC(char *) name(…)`, where the brackets hold the result's type. */
const WRAPPED_RESULT = /^((?:extern |static )?)([A-Z][A-Z\d_]{2,60}\()([\w *]{1,80})\)(?=\s{1,20}\w+ ?\()/gm;
/** A word such as `LIB_API`, where a declaration goes on after it. */
const MARKER =
  /(?<![\w#]|#[ \t]{0,9}\w{2,7} )(?:[A-Z][A-Z\d_]{0,60}_(?:API|EXPORTS?|PUBLIC|EXTERN|CDECL|STDCALL|CALL|INLINE|NODISCARD|CONSTEXPR\d*|NORETURN|DEPRECATED)|WINAPI|APIENTRY)(?=\s{1,20}[\w*~])/g;
/** `class LIB_VISIBLE Name {` and `class LOCKABLE Name {`. */
const CLASS_MARKER = /(?<=\bclass )[A-Z][A-Z\d_]{2,60}(?= (?!final\b)\w+(?: final)?\s{0,20}[:{])/g;
/** `void f() LOCKS(mu);` and `int n GUARDED_BY(mu);`. */
const ANNOTATION =
  /\b[A-Z_]{0,30}(?:GUARDED_BY|LOCKS?_[A-Z]{1,20}|_NOEXCEPT|_OVERRIDE)\b(?<!define \w+)(?:\([^()\n]{0,80}\))?(?=\s{0,40}(?:[;{:=]|override|[A-Z]))/g;
/** A line that is only a macro, such as `Q_OBJECT` or `LIB_BEGIN_NAMESPACE`. */
const LONE_WORD =
  /^[ \t]*(?:Q_OBJECT|[A-Z_]{0,40}(?:(?:BEGIN|END)_(?:NAMESPACE|DECLS|EXPORT)|NAMESPACE_(?:BEGIN|END)))$/gm;

export function hideMacros({ text }: ParseJob): string {
  return flattenConditionals(text)
    .replace(
      WRAPPED_RESULT,
      (_, storage: string, opening: string, type: string) => `${storage}${blank(opening)}${type} `,
    )
    .replace(MARKER, blank)
    .replace(CLASS_MARKER, blank)
    .replace(ANNOTATION, blank)
    .replace(LONE_WORD, blank);
}
