import { List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { date, instant } from '../format';
import { Cartao } from './Cartoes';
import type { ProcuracaoFragment } from './representacao.generated';

const ENCERRAMENTOS = {
  OUTORGANTE: 'Revogada pelo contribuinte',
  PROCURADOR: 'Recusada ou devolvida pelo procurador',
  MUNICIPIO: 'Revogada pela prefeitura',
  SUBSTITUICAO: 'Substituída por outra',
  FIM_DO_VINCULO: 'Encerrada com o acesso de quem a deu',
};

function prazoDe({ situacao, validaAte, encerradaEm, encerradaPor }: ProcuracaoFragment): string {
  if (encerradaEm && encerradaPor) return `${ENCERRAMENTOS[encerradaPor]} em ${instant(encerradaEm)}.`;
  return `${situacao === 'VENCIDA' ? 'Valeu' : 'Vale'} até ${date(validaAte)}.`;
}

interface Props {
  procuracao: ProcuracaoFragment;
  /** Seen by the proxy, so it is headed by the client's name. */
  recebida?: boolean;
  actions?: ReactNode;
}

export function CartaoDeProcuracao({ procuracao, recebida, actions }: Props) {
  const { outorgante, cpfCnpjDoOutorgante, procurador, email, situacao, poderes, instrumento } = procuracao;
  const [titulo, detalhe] = recebida ? [outorgante, cpfCnpjDoOutorgante] : [procurador ?? email, procurador && email];
  return (
    <Cartao titulo={titulo} detalhe={detalhe} situacao={situacao} actions={actions}>
      <List size="sm">
        {poderes.map(({ descricao }) => (
          <List.Item key={descricao}>{descricao}</List.Item>
        ))}
      </List>
      <Text size="sm" c="dimmed">
        {prazoDe(procuracao)} {instrumento && `Em papel: ${instrumento}.`}
      </Text>
    </Cartao>
  );
}
