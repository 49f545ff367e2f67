import { Layers } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import type { Layer } from "../../core/model/view";
import { chooseLayer } from "../view/actions";
import { useView } from "../view/store";
import type { Drawing } from "./drawing";
import "./LayerControl.css";

const WORDS: Record<Layer, [name: string, hint: string]> = {
  objects: ["Instances", "The objects that the code makes"],
  has: ["Has-a links", "The parts that a class holds"],
  delegates: ["Delegation links", "Where __getattr__ passes names on"],
  virtual: ["Virtual subclasses", "Registered with an abstract base class"],
  metaclass: ["Metaclass links", "From the class that brings one in"],
};

export function LayerControl({ layers }: Pick<Drawing, "layers">): ReactElement {
  const choices = useView((state) => state.layers);
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const closeFromOutside = ({ target }: Event): void => {
      if (target instanceof Node && details.current?.contains(target)) return;
      details.current?.removeAttribute("open");
    };
    document.addEventListener("pointerdown", closeFromOutside, true);
    return () => document.removeEventListener("pointerdown", closeFromOutside, true);
  }, []);
  return (
    <details
      className="graph-layers"
      ref={details}
      onKeyDown={(event) => {
        const { key, currentTarget } = event;
        if (key !== "Escape" || !currentTarget.open) return;
        event.preventDefault();
        currentTarget.open = false;
        currentTarget.querySelector("summary")?.focus();
      }}
    >
      <summary>
        <Layers size={15} aria-hidden />
        Layers
      </summary>
      <div>
        {layers.map(({ layer, on }) => (
          <label key={layer}>
            <input
              type="checkbox"
              aria-label={WORDS[layer][0]}
              checked={choices[layer] ?? on}
              onChange={({ target }) => chooseLayer(layer, target.checked)}
            />
            {WORDS[layer][0]}
            <small>{WORDS[layer][1]}</small>
          </label>
        ))}
      </div>
    </details>
  );
}
