import { Group, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { ComunicacaoDaListaFragment } from '@/shared/dte/dte.generated';
import { dataQueImporta, tipoDa } from '@/shared/dte/palavras';
import { instant } from '@/shared/format';
import { useToday } from '@/shared/session';
import { Status } from '@/shared/ui';
import classes from './Mensagens.module.css';

interface Props {
  mensagens: readonly ComunicacaoDaListaFragment[];
  /** Each line says whose it is. */
  deVarios?: boolean;
}

export function Mensagens({ mensagens, deVarios }: Props) {
  const hoje = useToday();
  return (
    <ul className={classes.mensagens}>
      {mensagens.map((mensagem) => {
        const { id, assunto, lidaEm, vez, enviadaEm, contribuinte, semEfeitoEm } = mensagem;
        const nova = !lidaEm && !semEfeitoEm ? 'Não lida' : vez === 'CONTRIBUINTE' && 'Nova resposta';
        const data = dataQueImporta(mensagem, hoje);
        return (
          <li key={id}>
            <Link to={`/caixa-postal/${id}`}>
              <span className={classes.assunto} data-nova={nova || undefined}>
                {assunto}
              </span>
              <Text span size="sm" c="dimmed">
                {deVarios && `${contribuinte.nome} · `}
                {instant(enviadaEm)}
              </Text>
              <Group gap={6}>
                <Status of={tipoDa(mensagem)} />
                {nova && <Status of={[nova, 'green']} />}
                {data && (
                  <Text span size="sm" fw={550}>
                    {data}
                  </Text>
                )}
              </Group>
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
