import { Alert, Button, Chip, Group } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useList, useQuery } from '@/shared/api';
import { count, date, instant, money, number, sumMoney } from '@/shared/format';
import { useCan } from '@/shared/session';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { DataTable, Empty, Figures, isId, Page, Section, useParam } from '@/shared/ui';
import { Ocorrencias } from '../tarefas/Ocorrencias';
import { COLUNAS_DE_PAGAMENTOS } from './colunas';
import { DESFECHOS } from './desfecho';
import { OcorrenciasDeBoletos } from './OcorrenciasDeBoletos';
import { usePartes } from './permissoes';
import { LinhasDoRetorno, VerRetorno, type VerRetornoQuery } from './retornos.generated';

type Lido = NonNullable<VerRetornoQuery['retorno']>;

const AJUDA = [
  'Cada linha é um pagamento que o banco informou. O que aparece é a situação de hoje: se um pagamento foi identificado ou estornado depois, a linha acompanha.',
  'Quem paga a menor, ou com atraso e sem os acréscimos, abate uma parte do débito e continua devendo o resto. O que é pago a maior ou em dobro vira crédito do contribuinte.',
];

function Linhas({ retorno: { id, nsa, desfechos }, envio }: { retorno: Lido; envio: string }) {
  const [escolhido, escolher] = useParam('desfecho', '');
  const desfecho = desfechos.find((soma) => soma.desfecho === escolhido)?.desfecho;
  const pedido = { id, desfecho, envio, reenvio: envio !== '', comGuia: usePartes().comGuia };
  const lista = useList(LinhasDoRetorno, pedido, ({ retorno }) => retorno?.pagamentos);
  return (
    <Section title="Linha a linha">
      <DataTable
        label="Linhas do retorno"
        rows={lista}
        rowKey={(pagamento) => pagamento.id}
        exportAs={`retorno-${nsa}`}
        columns={[{ label: 'Linha', kind: 'code', value: ({ linha }) => linha }, ...COLUNAS_DE_PAGAMENTOS]}
        empty={<Empty title="Nenhum pagamento neste retorno" />}
        filters={
          desfechos.length > 1 ? (
            <Chip.Group value={desfecho ?? ''} onChange={escolher}>
              <Group gap={6} flex={1} role="radiogroup" aria-label="Mostrar">
                <Chip value="">Todas</Chip>
                {desfechos.map((soma) => (
                  <Chip key={soma.desfecho} value={soma.desfecho}>
                    {DESFECHOS[soma.desfecho].rotulo}: {number(soma.quantidade)}
                  </Chip>
                ))}
              </Group>
            </Chip.Group>
          ) : undefined
        }
      />
    </Section>
  );
}

function Detalhes({ retorno }: { retorno: Lido }) {
  const [envio] = useParam('envio', '', isId);
  const { nsa, data, convenio, ato, arquivo, tarefa, quantidade, total, tarifas, desfechos } = retorno;
  const baixado = ato ? ` Baixado por ${ato.autor} em ${instant(ato.praticadoEm)}.` : '';
  const temRespostas = retorno.efeitosNosBoletos.length > 0;
  const faltam = quantidade - desfechos.reduce((soma, um) => soma + um.quantidade, 0);
  return (
    <Page
      title={`Retorno nº ${nsa}, de ${date(data)}`}
      subtitle={`${convenio.nome}, convênio ${convenio.numero}.${baixado}`}
      back={{ to: '/retornos', label: 'Retornos bancários' }}
      help={AJUDA}
      actions={
        arquivo && (
          <Button
            component="a"
            href={arquivo.url}
            download={arquivo.nome}
            variant="default"
            leftSection={<IconDownload size={16} aria-hidden />}
          >
            Arquivo original
          </Button>
        )
      }
    >
      {envio && (
        <Alert color="blue">
          Este retorno foi enviado mais de uma vez. As linhas repetidas não foram baixadas de novo.
        </Alert>
      )}
      {faltam > 0 && (
        <Section title={count(faltam, 'pagamento ainda não foi baixado', 'pagamentos ainda não foram baixados')}>
          {tarefa && <TarefaProgress id={tarefa.id} label="Baixando os pagamentos" />}
        </Section>
      )}
      <Figures
        items={[
          { label: 'Recebido pelo banco', value: money(total), note: count(quantidade, 'pagamento', 'pagamentos') },
          { label: 'Tarifas', value: money(tarifas) },
          { label: 'Líquido', value: money(sumMoney([total, `-${tarifas}`])) },
        ]}
      />
      {(quantidade > 0 || !temRespostas) && <Linhas retorno={retorno} envio={envio} />}
      {temRespostas && <OcorrenciasDeBoletos retorno={retorno} />}
      {tarefa && <Ocorrencias tarefaId={tarefa.id} />}
    </Page>
  );
}

export default function Retorno() {
  const { id = '' } = useParams();
  const query = useQuery(VerRetorno, { id, autoria: usePartes().autoria, comArquivo: useCan()('arquivos.enviar') });
  return (
    <Registro query={query} pick={({ retorno }) => retorno} titulos={['Retorno', 'Retorno não encontrado']}>
      {(retorno) => <Detalhes retorno={retorno} />}
    </Registro>
  );
}
