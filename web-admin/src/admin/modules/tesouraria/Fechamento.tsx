import { Alert, Button, Group, Text } from '@mantine/core';
import { lerData } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { count, date } from '@/shared/format';
import { useCan, useToday } from '@/shared/session';
import { DateInput, DialogButton, Loaded, Page, Status, useParam } from '@/shared/ui';
import { Conferir } from './Conferir';
import { Baixar, Diferencas, DO_MOVIMENTO, PorReceita, SemConta, TabelaDeTotais, Totais } from './Quadros';
import { DiasAConferir, VerResumoDaTesouraria } from './tesouraria.generated';

const AJUDA = [
  'O dinheiro conta no dia em que entrou no Erário, e o banco pode creditá-lo em outro. Ao fechar, você vê os dias de crédito e digita o que o extrato mostra. Uma diferença pede um motivo.',
  'Um dia fechado nunca muda: estornos, identificações e compensações contam no dia em que são feitos. "Remanejado" é o que só passou de uma linha a outra. Dias sem dinheiro se fecham com o seguinte.',
];

function Dia({ pendentes }: { pendentes: readonly string[] }) {
  const [hoje, fecha] = [useToday(), useCan()('razao.fechar')];
  const [escolhido, escolher] = useParam('dia', '', (dado) => lerData(dado) === dado);
  const [primeiro] = pendentes;
  const dia = escolhido || (primeiro ?? hoje);
  const esperaOutro = primeiro !== undefined && primeiro < dia;
  const query = useQuery(VerResumoDaTesouraria, { de: dia, ate: dia });
  const resumo = query.data?.resumoDaTesouraria;
  return (
    <>
      <Group align="end" gap="xs">
        <DateInput label="Dia contábil" w="8.75rem" placeholder={date(dia)} value={escolhido} onChange={escolher} />
        {resumo && !resumo.fechado && fecha && !esperaOutro && dia <= hoje && (
          <DialogButton variant="filled" dialog={(fechar) => <Conferir resumo={resumo} hoje={hoje} onClose={fechar} />}>
            Conferir e fechar
          </DialogButton>
        )}
        <Baixar arquivo="RESUMO_PDF" de={dia} ate={dia}>
          Baixar o PDF
        </Baixar>
      </Group>
      {primeiro && primeiro !== dia && (
        <Alert color="yellow" title={`${count(pendentes.length, 'dia', 'dias')} a conferir`}>
          <Button size="xs" variant="default" onClick={() => escolher(null)}>
            Começar por {date(primeiro)}
          </Button>
        </Alert>
      )}
      <Loaded query={query}>
        {({ resumoDaTesouraria: lido }) => (
          <>
            <Text fw={600}>
              {date(dia)} <Status of={lido.fechado ? ['Fechado', 'green'] : ['Aberto', 'yellow']} />
            </Text>
            <Totais resumo={lido} />
            <Diferencas resumo={lido} />
            <TabelaDeTotais titulo="Por banco" rotulo="Banco" linhas={lido.bancos} />
            <PorReceita resumo={lido} colunas={DO_MOVIMENTO} />
            <SemConta resumo={lido} />
          </>
        )}
      </Loaded>
    </>
  );
}

export default function Fechamento() {
  const query = useQuery(DiasAConferir, {});
  const pendentes = [...new Set(query.data?.conferenciasPendentes.map(({ dia }) => dia))];
  const situacao = pendentes.length > 0 ? `${count(pendentes.length, 'dia', 'dias')} a conferir` : 'Nada a conferir';
  return (
    <Page title="Fechamento do dia" subtitle={query.data && situacao} help={AJUDA}>
      <Loaded query={query}>{() => <Dia pendentes={pendentes} />}</Loaded>
    </Page>
  );
}
