import { FILE_LIMITS } from '../../limits.ts';
import { unescapeText, type XmlHandlers } from './xml.ts';

export interface CellText extends Required<XmlHandlers> {
  take(): string;
}

/** Gathers the runs of a cell's text, without its formula or the reading aid that Japanese Excel adds. */
export function cellText(): CellText {
  let gathered = '';
  let isInValue = false;
  let isInReadingAid = false;
  return {
    open(tag) {
      if (tag === 'rPh') isInReadingAid = true;
      isInValue = (tag === 'v' || tag === 't') && !isInReadingAid;
    },
    text(text) {
      if (isInValue && gathered.length <= FILE_LIMITS.rowLength) gathered += text;
    },
    close(tag) {
      if (tag === 'rPh') isInReadingAid = false;
      isInValue = false;
    },
    take() {
      const text = unescapeText(gathered).slice(0, FILE_LIMITS.rowLength + 1);
      gathered = '';
      return text;
    },
  };
}
