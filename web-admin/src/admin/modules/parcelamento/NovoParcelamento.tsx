import { Button, Group, Text } from '@mantine/core';
import { useLocation, useNavigate } from 'react-router';
import { PessoaInput } from '@/admin/pessoas';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { cpfCnpj } from '@/shared/format';
import { Parcelar } from '@/shared/parcelamento/Parcelar';
import { useCan } from '@/shared/session';
import { DialogButton, isId, notify, Page, Section, useParam } from '@/shared/ui';
import { Indeferir } from './Indeferir';
import { QuemRespondePeloDebito, QuemVaiParcelar } from './parcelamentos.generated';

const TITULO = 'Novo parcelamento';

const AJUDA = [
  'Escolha os débitos, compare os programas e firme a opção que o contribuinte aceitar. Até o último passo nada fica gravado, e a simulação pode ser impressa.',
  'Firmado o acordo, imprima o termo para a assinatura e entregue o carnê. Se um pedido por escrito for recusado, registre-o: ele também interrompe a prescrição.',
];

/** A property's debts may have several people who answer for them, and one of them has to confess. */
function Quem() {
  const [navigate, { state }] = [useNavigate(), useLocation() as { state: { debitoIds?: string[] } | null }];
  const [id = ''] = state?.debitoIds ?? [];
  const responsaveis = useQuery(QuemRespondePeloDebito, { id }, { enabled: id !== '' }).data?.debito?.responsaveis;
  const atuais = responsaveis?.flatMap(({ encerradaEm, contribuinte }) => (encerradaEm ? [] : contribuinte));
  const escolher = (pessoa: { id: string }) => void navigate(`?contribuinte=${pessoa.id}`, { state, replace: true });
  return (
    <Page title={TITULO} help={AJUDA} back={{ to: '/parcelamentos', label: 'Parcelamentos' }}>
      <Section title="Quem confessa a dívida?">
        {atuais?.length === 0 && (
          <Text>Ninguém responde por estes débitos. Informe o titular no cadastro do imóvel.</Text>
        )}
        {atuais ? (
          <Group gap="xs">
            {atuais.map((pessoa) => (
              <Button key={pessoa.id} variant="default" onClick={() => escolher(pessoa)}>
                {pessoa.nome}
              </Button>
            ))}
          </Group>
        ) : (
          <PessoaInput label="Contribuinte" maw={480} onChange={(pessoa) => pessoa && escolher(pessoa)} />
        )}
      </Section>
    </Page>
  );
}

function DaPessoa({ id }: { id: string }) {
  const [navigate, podeFirmar] = [useNavigate(), useCan()('parcelamentos.firmar')];
  return (
    <Registro
      query={useQuery(QuemVaiParcelar, { id })}
      pick={({ contribuinte }) => contribuinte}
      titulos={[TITULO, 'Contribuinte não encontrado']}
    >
      {(pessoa) => (
        <Page
          title={TITULO}
          subtitle={[pessoa.nome, pessoa.cpfCnpj && cpfCnpj(pessoa.cpfCnpj)].filter(Boolean).join(' · ')}
          help={AJUDA}
          back={{ to: `/contribuintes/${pessoa.id}`, label: 'Contribuinte' }}
        >
          <Parcelar
            contribuinteId={pessoa.id}
            podeFirmar={podeFirmar}
            onFirmado={(parcelamentoId) => {
              notify('Parcelamento firmado. Imprima o termo e o carnê.');
              void navigate(`/parcelamentos/${parcelamentoId}`, { replace: true });
            }}
            acoes={(debitoIds) =>
              podeFirmar && (
                <DialogButton
                  dialog={(close) => <Indeferir contribuinteId={pessoa.id} marcados={debitoIds} onClose={close} />}
                >
                  Registrar pedido recusado
                </DialogButton>
              )
            }
          />
        </Page>
      )}
    </Registro>
  );
}

export default function NovoParcelamento() {
  const [id] = useParam('contribuinte', '', isId);
  return id ? <DaPessoa id={id} /> : <Quem />;
}
