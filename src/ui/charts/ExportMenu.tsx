import { ActionIcon, Menu } from '@mantine/core';
import { IconFileExport } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { writeCsv, type Column } from '../../io/csv';
import { useDocument } from '../../state/document';
import { showNotice } from '../../state/page/notices';
import { useSettings } from '../../state/persistence/settings';
import { csvFile, downloadFile, fileStem } from '../app/files';
import { chartImage } from './exportChart';
import type { Figure } from './figure';
import type { LegendEntry } from './Legend';
import { useColourScheme } from './useColourScheme';

const FORMATS = { csv: 'Table (CSV)', png: 'Picture (PNG)', svg: 'Drawing (SVG)' } as const;
type Format = keyof typeof FORMATS;

interface Props {
  /** What the chart shows, in lower case: "curves". */
  subject: string;
  /** Nothing while there is nothing to save. */
  figure: Figure | undefined;
  legend: LegendEntry[];
  columns(): Column[];
}

export function ExportMenu({ subject, figure, legend, columns }: Props): ReactNode {
  const scheme = useColourScheme();

  async function save(format: Format, drawn: Figure): Promise<void> {
    const title = `${useDocument.getState().document.name}: ${subject}`;
    try {
      const content =
        format === 'csv'
          ? csvFile(writeCsv(columns(), useSettings.getState().units))
          : await chartImage({ title, figure: drawn, legend, scheme }, format);
      downloadFile(`${fileStem(title)}.${format}`, content);
    } catch (error) {
      showNotice({ topic: 'export', title: 'The file could not be made', text: String(error) });
    }
  }

  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          size={26}
          aria-label={`Export ${subject}`}
          title={`Export ${subject}`}
          disabled={!figure}
        >
          <IconFileExport size={18} stroke={1.7} aria-hidden />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {(Object.keys(FORMATS) as Format[]).map((format) => (
          <Menu.Item key={format} onClick={() => figure && void save(format, figure)}>
            {FORMATS[format]}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
