import { IconBan } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { AcoesDaNota } from '@/shared/iss/acoes';
import { AvisoDeCancelada, AvisoDeRetencao, contestacoesPendentesDe, CorpoDaNota } from '@/shared/iss/CorpoDaNota';
import { nomeDaParte } from '@/shared/iss/listas';
import { SITUACOES_DA_NOTA } from '@/shared/iss/palavras';
import { Memoria } from '@/shared/Memoria';
import { useCan } from '@/shared/session';
import { DialogButton, Page, PageLink, Section, Status } from '@/shared/ui';
import { CancelarDeOficio, ContestacoesPendentes, PedidoPendente, type NotaInteira } from './decisoes';
import { NotaDoFisco } from './notas.generated';

const AJUDA = [
  'Uma nota nunca muda: cancela-se ou substitui-se. A prefeitura pode cancelar a qualquer tempo as que foram emitidas aqui.',
  'A memória de cálculo pode mostrar o faturamento do prestador. Por isso, ela não aparece no portal.',
];

function Pagina({ nota }: { nota: NotaInteira }) {
  const { numero, situacao, origem, empresa, memoria } = nota;
  const cancela = useCan()('nfse.gerir') && situacao === 'NORMAL' && (origem === 'MUNICIPAL' || origem === 'AVULSA');
  const prestador = nomeDaParte(nota.prestador);
  return (
    <Page
      title={`Nota nº ${numero}`}
      help={AJUDA}
      back={{ to: '/notas', label: 'Notas fiscais' }}
      subtitle={
        <>
          {empresa ? <PageLink to={`/empresas/${empresa.id}`}>{prestador}</PageLink> : prestador}{' '}
          <Status of={SITUACOES_DA_NOTA[situacao]} />{' '}
          {contestacoesPendentesDe(nota).length > 0 && <Status of={['Contestada', 'yellow']} />}
        </>
      }
      actions={
        <AcoesDaNota nota={nota}>
          {cancela && (
            <DialogButton icon={IconBan} dialog={(close) => <CancelarDeOficio nota={nota} onClose={close} />}>
              Cancelar de ofício
            </DialogButton>
          )}
        </AcoesDaNota>
      }
    >
      <AvisoDeCancelada nota={nota} base="/notas" />
      <AvisoDeRetencao nota={nota} />
      <PedidoPendente nota={nota} />
      <ContestacoesPendentes nota={nota} />
      <CorpoDaNota nota={nota} base="/notas" />
      {memoria && (
        <Section title="Memória de cálculo">
          <Memoria memoria={memoria} />
        </Section>
      )}
    </Page>
  );
}

export default function Nota() {
  const { id = '' } = useParams();
  const query = useQuery(NotaDoFisco, { id, comEmpresa: useCan()('empresas.ler') });
  return (
    <Registro query={query} pick={({ nfse }) => nfse} titulos={['Nota fiscal', 'Nota não encontrada']}>
      {(nota) => <Pagina nota={nota} />}
    </Registro>
  );
}
