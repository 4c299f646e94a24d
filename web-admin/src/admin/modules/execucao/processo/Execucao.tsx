import { useParams } from 'react-router';
import { Abas } from '@/admin/Abas';
import { LinhaDoTempo } from '@/admin/historico';
import { Registro } from '@/admin/Registro';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { useList, useQuery } from '@/shared/api';
import { COLUNAS_DO_DOCUMENTO } from '@/shared/documentos';
import { cpfCnpj, date, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Facts, Page, PageLink, Section, Status } from '@/shared/ui';
import { CONDUZIR, SEM_TRIBUNAL, SITUACOES } from '../palavras';
import { ExecucaoCitada } from '../TabelaDeExecucoes';
import { Andamentos } from './Andamentos';
import { Atos } from './Atos';
import { Divida } from './Divida';
import { Garantias } from './Garantias';
import { HistoricoDaExecucao, VerExecucao, type ExecucaoInteiraFragment as Dados } from './processo.generated';
import { ProximoPasso } from './ProximoPasso';

const AJUDA = [
  SEM_TRIBUNAL,
  'Os andamentos contam para a prescrição de cada débito. O que foi lançado por engano é anulado, e continua na lista.',
  'Os honorários e as custas seguem as regras de encargos do município, e entram nas guias no dia seguinte ao do registro do ajuizamento.',
];

function Ficha({ execucao }: { execucao: Dados }) {
  const { contribuinte, procurador, vara, principal, apensas } = execucao;
  const dia = (data: string | null) => data && date(data);
  return (
    <Facts
      items={[
        { label: 'Devedor', value: <PageLink to={`/contribuintes/${contribuinte.id}`}>{contribuinte.nome}</PageLink> },
        { label: 'CPF ou CNPJ', value: contribuinte.cpfCnpj && cpfCnpj(contribuinte.cpfCnpj) },
        { label: 'Processo', value: execucao.processo, wide: true },
        { label: 'Valor da causa', value: money(execucao.valorDaCausa) },
        { label: 'Petição de', value: date(execucao.peticionadaEm) },
        { label: 'Procurador', value: `${procurador.nome}, OAB/${procurador.oab}`, wide: true },
        { label: 'Vara', value: `${vara.nome}, ${vara.comarca}`, wide: true },
        { label: 'Juiz', value: vara.juiz },
        { label: 'Encaminhada em', value: dia(execucao.encaminhadaEm) },
        { label: 'Ajuizada em', value: dia(execucao.ajuizadaEm) },
        { label: 'Extinta em', value: dia(execucao.extintaEm) },
        { label: 'Descartada em', value: dia(execucao.descartadaEm) },
        { label: 'Apensa a', value: principal && <ExecucaoCitada execucao={principal} />, wide: true },
        {
          label: 'Apensas',
          value: apensas[0] && apensas.map((uma) => <ExecucaoCitada key={uma.id} execucao={uma} />),
          wide: true,
        },
      ]}
    />
  );
}

function Historico({ id }: { id: string }) {
  return (
    <LinhaDoTempo
      id={id}
      list={useList(HistoricoDaExecucao, { id }, ({ execucaoFiscal }) => execucaoFiscal?.historico)}
    />
  );
}

export default function Execucao() {
  const { id = '' } = useParams();
  const conduz = useCan()(CONDUZIR);
  return (
    <Registro
      query={useQuery(VerExecucao, { id })}
      pick={({ execucaoFiscal }) => execucaoFiscal}
      titulos={['Execução fiscal', 'Execução não encontrada']}
    >
      {(execucao) => (
        <Page
          title={`Execução fiscal nº ${execucao.numero}`}
          subtitle={<Status of={SITUACOES[execucao.situacao]} />}
          back={{ to: '/execucoes', label: 'Execuções fiscais' }}
          help={AJUDA}
          actions={
            <>
              <AbrirPdf href={execucao.peticao.pdf}>Petição inicial</AbrirPdf>
              {conduz && <Atos execucao={execucao} />}
            </>
          }
        >
          {conduz && <ProximoPasso execucao={execucao} />}
          <Section>
            <Ficha execucao={execucao} />
          </Section>
          <Abas
            abas={[
              { label: 'Dívida', order: 10, content: <Divida execucao={execucao} /> },
              { label: 'Andamentos', order: 20, content: <Andamentos execucao={execucao} /> },
              { label: 'Garantias', order: 30, content: <Garantias execucao={execucao} /> },
              {
                label: 'Petições',
                order: 40,
                content: (
                  <DataTable label="Petições" rows={execucao.peticoes} columns={COLUNAS_DO_DOCUMENTO} empty={null} />
                ),
              },
              { label: 'Histórico', order: 50, permission: 'autoria.ler', content: <Historico id={id} /> },
            ]}
          />
        </Page>
      )}
    </Registro>
  );
}
