import { Button, Stack, Text } from '@mantine/core';
import { IconFileTypePdf, IconFileTypeXml, IconFileZip, type Icon } from '@tabler/icons-react';
import { useQuery } from '../../api';
import { count, number } from '../../format';
import { Dialog, DialogButton, Loaded } from '../../ui';
import type { FiltroDeNfses } from '../iss.generated';
import { PacoteDeNotas } from './arquivos.generated';

interface ZipProps {
  formato: string;
  icon: Icon;
  url: string | null;
  maximo: number;
}

const Zip = ({ formato, icon: Symbol, url, maximo }: ZipProps) =>
  url ? (
    <Button component="a" href={url} variant="default" leftSection={<Symbol size={20} aria-hidden />}>
      Baixar os {formato}
    </Button>
  ) : (
    <Text size="sm" c="dimmed">
      Em {formato}, cabem até {number(maximo)} notas por vez. Filtre por competência ou por período.
    </Text>
  );

function Pacote({ filtro }: { filtro: FiltroDeNfses }) {
  return (
    <Loaded query={useQuery(PacoteDeNotas, { filtro })}>
      {({ pacoteDeNfses: { quantidade, xml, pdf } }) =>
        quantidade === 0 ? (
          <Text>Esta lista só tem documentos declarados, que não têm arquivo.</Text>
        ) : (
          <Stack gap="sm">
            <Text>Um ZIP com {count(quantidade, 'nota', 'notas')}, conforme os filtros da lista.</Text>
            <Zip formato="XML" icon={IconFileTypeXml} {...xml} />
            <Zip formato="PDF" icon={IconFileTypePdf} {...pdf} />
          </Stack>
        )
      }
    </Loaded>
  );
}

export const BaixarNotas = ({ filtro }: { filtro: FiltroDeNfses }) => (
  <DialogButton
    icon={IconFileZip}
    dialog={(fechar) => (
      <Dialog title="Baixar as notas" onClose={fechar}>
        <Pacote filtro={filtro} />
      </Dialog>
    )}
  >
    XML e PDF
  </DialogButton>
);
