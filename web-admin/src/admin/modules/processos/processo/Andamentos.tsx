import { Group, Stack, Text } from '@mantine/core';
import linha from '@/admin/historico/Historico.module.css';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { date, instant } from '@/shared/format';
import { Pecas } from '@/shared/pecas';
import { useCan } from '@/shared/session';
import { Loaded, PageLink, Pager, Section, Status, type Standing } from '@/shared/ui';
import { DesentranharNoGabinete } from '../atos/atos.generated';
import { AndamentosNoGabinete, type AndamentoDoGabineteFragment } from './processo.generated';
import classes from './processo.module.css';

type Comunicacao = NonNullable<AndamentoDoGabineteFragment['comunicacao']>;

const POR_PAGINA = 100;

const FORMAS = {
  LEITURA: 'por leitura',
  DECURSO: 'por decurso de prazo',
  PESSOAL: 'em mãos',
  POSTAL: 'por carta',
  EDITAL: 'por edital',
};

function comoEsta({
  ciencia,
  exigeCiencia,
  lidaEm,
  decursoEm,
  prazoAte,
  semEfeitoEm,
}: Comunicacao): [Standing, string] {
  if (semEfeitoEm) return [['Sem efeito', 'gray'], `Desde ${date(semEfeitoEm)}.`];
  if (ciencia) {
    const prazo = prazoAte ? ` Prazo até ${date(prazoAte)}.` : '';
    return [['Ciente', 'green'], `Em ${date(ciencia.dia)}, ${FORMAS[ciencia.forma]}.${prazo}`];
  }
  if (!exigeCiencia) return lidaEm ? [['Lida', 'green'], `Em ${instant(lidaEm)}.`] : [['Não lida', 'gray'], ''];
  return [
    ['Aguarda ciência', 'yellow'],
    decursoEm
      ? `Se não for lida, a ciência se dá em ${date(decursoEm)}.`
      : 'Sem adesão ao DT-e: entregue-a, e registre a ciência na mensagem.',
  ];
}

function Aviso({ comunicacao }: { comunicacao: Comunicacao }) {
  const [situacao, detalhe] = comoEsta(comunicacao);
  return (
    <Text size="sm">
      <PageLink to={`/dte/${comunicacao.id}`} inherit>
        Mensagem nº {comunicacao.protocolo}
      </PageLink>{' '}
      <Status of={situacao} /> {detalhe}
    </Text>
  );
}

function Desentranhar({ andamento: { id, numero } }: { andamento: AndamentoDoGabineteFragment }) {
  const desentranhar = useMutation(DesentranharNoGabinete);
  return (
    <Confirm
      label="Retirar os anexos"
      title={`Retirar os anexos do andamento ${numero}`}
      reason="Fica no processo, para quem vê este andamento."
      done="Anexos retirados."
      danger
      action={(motivo) => desentranhar({ input: { andamentoId: id, motivo } })}
    >
      Para o que foi juntado por engano. O andamento fica, mas ninguém mais baixa os seus anexos. Isto não se desfaz.
    </Confirm>
  );
}

function Andamento({ andamento }: { andamento: AndamentoDoGabineteFragment }) {
  const { numero, titulo, texto, em, autor, setor, publico, doInteressado, pecas, comunicacao } = andamento;
  const soAnexos = pecas.length > 0 && !comunicacao && pecas.every(({ codigo }) => !codigo);
  const chefia = useCan()('processos.gerir');
  return (
    <Stack component="li" gap={6}>
      <div>
        <Group gap="xs">
          <Text size="sm" fw={600}>
            {numero}. {titulo}
          </Text>
          <Status of={publico ? [doInteressado ? 'Do interessado' : 'Público', 'blue'] : ['Interno', 'gray']} />
          {chefia && soAnexos && <Desentranhar andamento={andamento} />}
        </Group>
        <Text size="xs" c="dimmed">
          {instant(em)}, por {setor ? `${autor} (${setor})` : autor}
        </Text>
      </div>
      {texto && (
        <Text size="sm" className={classes.texto}>
          {texto}
        </Text>
      )}
      <Pecas pecas={pecas} />
      {andamento.desentranhado && (
        <Text size="sm" c="dimmed">
          Os anexos foram retirados do processo.
        </Text>
      )}
      {comunicacao && <Aviso comunicacao={comunicacao} />}
    </Stack>
  );
}

export function Andamentos({ processoId: id, visivel }: { processoId: string; visivel: boolean }) {
  const lista = useList(AndamentosNoGabinete, { id }, ({ processo }) => processo?.andamentos, POR_PAGINA);
  const quemVe = visivel
    ? 'O interessado vê os públicos.'
    : 'O interessado verá os públicos depois da primeira ciência.';
  return (
    <Section title="Andamentos" description={quemVe}>
      <Loaded query={lista.query}>
        {() => (
          <div>
            <ol className={linha.acts} aria-label="Andamentos">
              {lista.rows.map((andamento) => (
                <Andamento key={andamento.id} andamento={andamento} />
              ))}
            </ol>
            {(lista.next ?? lista.previous) && <Pager list={lista} />}
          </div>
        )}
      </Loaded>
    </Section>
  );
}
