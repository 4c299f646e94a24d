import { Box } from '@mantine/core';
import type { ComponentProps } from 'react';
import { useParams } from 'react-router';
import { CorpoDaAvulsa } from './CorpoDaAvulsa';
import { AvulsaPreenchida } from './FormularioDaAvulsa';
import { useRascunho } from './use-avulsa';

export function tituloDaAcao(acao: string | undefined): string {
  if (acao === 'alterar') return 'Alterar o rascunho';
  return acao === 'copiar' ? 'Pedir outra nota avulsa' : 'Nota avulsa';
}

/** A request or, if the address ends in `alterar` or `copiar`, its form. */
export function TelaDaAvulsa(props: ComponentProps<typeof CorpoDaAvulsa>) {
  const { pedido, base, age } = props;
  const { acao } = useParams();
  const { pedir, alterar } = useRascunho(base);
  const copia = acao === 'copiar';
  if (!age || !(copia || acao === 'alterar')) return <CorpoDaAvulsa {...props} />;
  return (
    <Box maw="45rem">
      <AvulsaPreenchida
        pedido={pedido}
        copia={copia}
        salvar={copia ? pedir({ empresaId: pedido.empresa.id }) : alterar(pedido.id)}
      />
    </Box>
  );
}
