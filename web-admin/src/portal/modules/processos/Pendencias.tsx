import { Alert, Button, Stack, Text } from '@mantine/core';
import { IconAlertCircle, IconMailExclamation } from '@tabler/icons-react';
import { Link } from 'react-router';
import { Paragrafos } from '@/portal/Paragrafos';
import { useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { Pecas } from '@/shared/pecas';
import { useToday } from '@/shared/session';
import { ResponderExigencia } from './Atos';
import {
  AvisosDoMeuProcesso,
  type ExigenciaParaMimFragment,
  type ProcessoParaMimFragment,
} from './meus-processos.generated';

const SEM_CIENCIA = 'Há uma mensagem da prefeitura à sua espera';

function Exigencia({ exigencia, podeAgir }: { exigencia: ExigenciaParaMimFragment; podeAgir: boolean }) {
  const [{ prazoAte, andamento }, hoje] = [exigencia, useToday()];
  const vencida = prazoAte !== null && prazoAte < hoje;
  return (
    <Alert
      color={vencida ? 'red' : 'yellow'}
      role="note"
      title="A prefeitura precisa da sua resposta"
      icon={<IconAlertCircle aria-hidden />}
    >
      <Stack gap="xs">
        <Paragrafos>{andamento.texto}</Paragrafos>
        <Pecas pecas={andamento.pecas} />
        {prazoAte && (
          <Text size="sm" fw={600}>
            {vencida
              ? `O prazo acabou em ${date(prazoAte)}. Ainda se pode responder, e o atraso fica anotado.`
              : `Responda até ${date(prazoAte)}.`}
          </Text>
        )}
        {podeAgir ? (
          <ResponderExigencia exigencia={exigencia} />
        ) : (
          <Text size="sm">A sua procuração não permite responder.</Text>
        )}
      </Stack>
    </Alert>
  );
}

/** What waits for the interested party: notices to open, which hide their content until then, and demands to answer. */
export function Pendencias({ processo, podeAgir }: { processo: ProcessoParaMimFragment; podeAgir: boolean }) {
  const avisos = useQuery(AvisosDoMeuProcesso, { id: processo.id }).data?.comunicacoes.nodes;
  const exigencias = processo.exigencias.filter(({ encerradaEm }) => !encerradaEm);
  const semACaixa = processo.situacao === 'AGUARDANDO_INTERESSADO' && avisos?.length === 0 && exigencias.length === 0;
  return (
    <>
      {avisos?.map(({ id, assunto, decursoEm }) => (
        <Alert key={id} color="yellow" role="note" title={SEM_CIENCIA} icon={<IconMailExclamation aria-hidden />}>
          <Stack gap="xs">
            <Text size="sm">
              {assunto}. O conteúdo só aparece depois que você a abre.
              {decursoEm && ` Se não a abrir, ela vale como lida em ${date(decursoEm)}.`}
            </Text>
            <Button component={Link} to={`/caixa-postal/${id}`}>
              Ir à mensagem
            </Button>
          </Stack>
        </Alert>
      ))}
      {semACaixa && (
        <Alert color="yellow" role="note" title="Há uma intimação na caixa postal do contribuinte">
          A sua procuração não dá acesso a ela. Avise-o, pois o prazo pode começar mesmo que ninguém a abra.
        </Alert>
      )}
      {exigencias.map((exigencia) => (
        <Exigencia key={exigencia.id} exigencia={exigencia} podeAgir={podeAgir} />
      ))}
    </>
  );
}
