import { Text } from '@mantine/core';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { Facts } from '@/shared/ui';
import type { DocumentoVerificadoFragment } from './documentos-publicos.generated';
import { Resultado } from './Resultado';

const CORES = { VALIDO: 'green', SEM_VALIDADE: 'yellow', DESCONHECIDO: 'red' } as const;

export function Veredito({ veredito, titulo, explicacao, dados, exemplo, pdf }: DocumentoVerificadoFragment) {
  return (
    <Resultado cor={CORES[veredito]} titulo={titulo} explicacao={explicacao}>
      {dados.length > 0 && (
        <>
          <Facts items={dados.map(({ rotulo, valor }) => ({ label: rotulo, value: valor, wide: valor.length > 16 }))} />
          {exemplo && (
            <Text size="sm" c="dimmed">
              Este documento foi emitido com valores de exemplo.
            </Text>
          )}
          {pdf && <AbrirPdf href={pdf}>Abrir o PDF</AbrirPdf>}
        </>
      )}
    </Resultado>
  );
}
