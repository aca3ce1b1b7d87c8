import { Search } from 'lucide-react';
import type { ReactElement } from 'react';

interface SearchFieldProps {
  readonly label: string;
  readonly placeholder?: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  /** For Esc, where there is more to clear than the text. */
  readonly onClear?: () => void;
  /** For the down arrow. */
  readonly onEnterResults?: () => void;
}

export function SearchField({
  label,
  placeholder = label,
  value,
  onChange,
  onClear = () => onChange(''),
  onEnterResults,
}: SearchFieldProps): ReactElement {
  return (
    <label className="field search-field">
      <Search size={13} aria-hidden />
      <input
        role="searchbox"
        aria-label={label}
        placeholder={placeholder}
        spellCheck={false}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={({ key, nativeEvent }) => {
          if (nativeEvent.isComposing) return;
          if (key === 'Escape') onClear();
          else if (key === 'ArrowDown') onEnterResults?.();
        }}
      />
    </label>
  );
}
