import { Fragment, type ReactNode } from "react";

/** A name that wraps between its words when it is too long for its line. */
export function ClassName({ name }: { name: string }): ReactNode {
  return name.split(/(?<=[a-z\d])(?=[A-Z])|(?<=[a-z\d]_)/).map((word, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {word}
    </Fragment>
  ));
}
