import { Box, Button, Group, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { deslocarMes, diasEntre, mesDe, somarDias, type Data } from '@core/kernel';
import { useList, useQuery } from '@/shared/api';
import { count, date } from '@/shared/format';
import { useToday } from '@/shared/session';
import { Empty, Figures, Loaded, Page, PageLink, Pager, Section, Status } from '@/shared/ui';
import { OpcoesDaFiscalizacao } from '../fiscalizacao.generated';
import classes from './Agenda.module.css';
import { comoEstaAOrdem } from './colunas';
import { OrdensDeServico, type OrdemNaListaFragment as Ordem } from './ordens.generated';

const AJUDA =
  'Cada barra vai do início de uma fiscalização, previsto ou real, ao seu prazo. O traço é hoje. As ordens vêm pelo prazo, e só as dos processos que você pode ver.';

const MESES = 4;
const POR_PAGINA = 200;

/** The months on screen, and where a day falls among them, in percent. */
function janelaDe(hoje: Data, avanco: number) {
  const inicios = Array.from({ length: MESES + 1 }, (_, mes) => `${deslocarMes(mesDe(hoje), avanco + mes)}-01` as Data);
  const [primeiro = hoje, fim = hoje] = [inicios[0], inicios.pop()];
  const posicao = (dia: Data) =>
    Math.min(100, Math.max(0, (100 * diasEntre(primeiro, dia)) / diasEntre(primeiro, fim)));
  return { inicios, posicao, hoje, mostraHoje: primeiro <= hoje && hoje < fim };
}

type Janela = ReturnType<typeof janelaDe>;

function Trilho({ janela, ordem }: { janela: Janela; ordem?: Ordem }) {
  const { inicios, posicao, hoje, mostraHoje } = janela;
  const de = ordem ? posicao((ordem.iniciadaEm ?? ordem.inicioPrevisto) as Data) : 0;
  const ate = ordem ? posicao(somarDias(ordem.prazoAte as Data, 1)) : 0;
  return (
    <div className={classes.trilho} aria-hidden>
      {inicios.map((dia) => (
        <Box key={dia} className={classes.mes} left={`${posicao(dia)}%`}>
          {!ordem && date(mesDe(dia))}
        </Box>
      ))}
      {ordem && ate > de && (
        <Box className={classes.barra} left={`${de}%`} w={`${ate - de}%`} bg={`${comoEstaAOrdem(ordem, hoje)[1]}.6`} />
      )}
      {ordem && mostraHoje && <Box className={classes.hoje} left={`${posicao(hoje)}%`} />}
    </div>
  );
}

function DoAuditor({
  auditor,
  ordens,
  janela,
}: {
  auditor: { id: string; nome: string };
  ordens: readonly Ordem[];
  janela: Janela;
}) {
  const suas = ordens.filter(({ responsavel, equipe }) => [responsavel, ...equipe].some(({ id }) => id === auditor.id));
  return (
    <Section
      title={auditor.nome}
      description={suas.length > 0 ? count(suas.length, 'ordem em curso', 'ordens em curso') : 'Sem ordens em curso.'}
    >
      {suas.length > 0 && (
        <Stack gap="xs">
          <div className={classes.linha}>
            <span />
            <Trilho janela={janela} />
          </div>
          {suas.map((ordem) => (
            <div key={ordem.id} className={classes.linha}>
              <div>
                <PageLink to={`/processos/${ordem.processo.id}`} fw={550} inherit>
                  {ordem.numero} {ordem.contribuinte.nome}
                </PageLink>
                <Text size="sm" c="dimmed">
                  {date(ordem.iniciadaEm ?? ordem.inicioPrevisto)} a {date(ordem.prazoAte)}
                  {ordem.responsavel.id !== auditor.id && ', na equipe'}{' '}
                  <Status of={comoEstaAOrdem(ordem, janela.hoje)} />
                </Text>
              </div>
              <Trilho janela={janela} ordem={ordem} />
            </div>
          ))}
        </Stack>
      )}
    </Section>
  );
}

function Numeros({ ordens, hoje }: { ordens: readonly Ordem[]; hoje: Data }) {
  const correndo = ordens.filter(({ situacao }) => situacao !== 'SUSPENSA');
  const vencidas = correndo.filter(({ prazoAte }) => prazoAte < hoje).length;
  const aVencer = correndo.filter(({ prazoAte }) => prazoAte <= somarDias(hoje, 7)).length - vencidas;
  return (
    <Figures
      items={[
        { label: 'Em curso', value: String(ordens.length) },
        { label: 'Por iniciar', value: String(ordens.filter(({ situacao }) => situacao === 'PROGRAMADA').length) },
        { label: 'Vencem em 7 dias', value: String(aVencer), color: aVencer > 0 ? 'yellow' : undefined },
        { label: 'Com prazo vencido', value: String(vencidas), color: vencidas > 0 ? 'red' : undefined },
      ]}
    />
  );
}

export default function Agenda() {
  const [hoje, [avanco, setAvanco]] = [useToday(), useState(0)];
  const aptos = useQuery(OpcoesDaFiscalizacao, {}).data?.servidores ?? [];
  const lista = useList(
    OrdensDeServico,
    { filtro: { emCurso: true }, ordem: 'PRAZO' },
    ({ ordensServico }) => ordensServico,
    POR_PAGINA,
  );
  // Somebody who has left may still answer for an order.
  const auditores = new Map([...lista.rows.map(({ responsavel }) => responsavel), ...aptos].map((um) => [um.id, um]));
  const botoes = (
    <Group gap="xs">
      <Button variant="default" onClick={() => setAvanco(avanco - 1)}>
        Mês anterior
      </Button>
      <Button variant="default" onClick={() => setAvanco(avanco + 1)}>
        Mês seguinte
      </Button>
    </Group>
  );
  return (
    <Page title="Agenda dos auditores" help={AJUDA} actions={botoes}>
      <Loaded query={lista.query}>
        {() =>
          lista.rows.length === 0 ? (
            <Section>
              <Empty title="Nenhuma fiscalização em curso">
                As ordens de serviço aparecem aqui assim que são emitidas.
              </Empty>
            </Section>
          ) : (
            <>
              <Numeros ordens={lista.rows} hoje={hoje} />
              {[...auditores.values()].map((auditor) => (
                <DoAuditor key={auditor.id} auditor={auditor} ordens={lista.rows} janela={janelaDe(hoje, avanco)} />
              ))}
              {(lista.next ?? lista.previous) && <Pager list={lista} />}
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
