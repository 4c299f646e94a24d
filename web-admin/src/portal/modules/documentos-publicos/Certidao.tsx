import { Anchor, Button, SegmentedControl, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { Link } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { CartaoDoImovel } from '@/portal/consulta/CartaoDoImovel';
import { ComPasse } from '@/portal/consulta/ComPasse';
import { usePasse } from '@/portal/consulta/passe';
import { PeloPainel } from '@/portal/consulta/PeloPainel';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { ApiError, refreshAll, request, useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { CpfCnpjInput, Facts, Form, Page, Section, useParam } from '@/shared/ui';
import {
  ImovelDoPasse,
  ObterCertidao,
  type CertidaoObtidaFragment,
  type ObterCertidaoInput,
} from './documentos-publicos.generated';
import { Resultado } from './Resultado';

const AJUDA = [
  'A certidão prova que não há débitos vencidos com o município. Com parcelas ainda por vencer, ela sai como “positiva com efeito de negativa”, que vale o mesmo.',
  'Sem login, ela não traz o nome de pessoas, o endereço completo nem a lista de débitos. Para a certidão completa, entre na sua conta ou procure o atendimento.',
];

const ASSUNTOS = [
  { value: 'pessoa', label: 'Pessoa ou empresa' },
  { value: 'imovel', label: 'Imóvel' },
];

const SAIDAS = {
  pessoa: { to: '/painel', children: 'Ver os débitos no meu painel' },
  imovel: { to: '/segunda-via', children: 'Ver os débitos' },
};

type Emitir = (pedido: ObterCertidaoInput) => Promise<void>;

function DaPessoa({ emitir }: { emitir: Emitir }) {
  const form = useForm({ initialValues: { cpfCnpj: '' } });
  return (
    <Section>
      <Form form={form} submit="Emitir certidão" onSubmit={emitir}>
        <CpfCnpjInput
          label="CPF ou CNPJ"
          description="Para proteger os dados das pessoas, a certidão de um CPF sai sem o nome."
          required
          withAsterisk={false}
          {...form.getInputProps('cpfCnpj')}
        />
      </Form>
    </Section>
  );
}

function DoImovel({ emitir }: { emitir: Emitir }) {
  const { passe } = usePasse();
  const consulta = useQuery(ImovelDoPasse, { passe }, { enabled: passe !== '' });
  return (
    <ComPasse query={consulta} submit="Continuar">
      {({ imovelConsultado }) => (
        <>
          <CartaoDoImovel imovel={imovelConsultado} />
          <Form submit="Emitir certidão" onSubmit={() => emitir({ passe }).finally(() => void refreshAll())} />
        </>
      )}
    </ComPasse>
  );
}

function Emitida({ certidao, pdf }: CertidaoObtidaFragment) {
  const { tipo, titulo, numero, codigo, validaAte, identificacao } = certidao;
  const explicacao =
    tipo === 'NEGATIVA'
      ? 'Não consta nenhum débito.'
      : 'Há débitos, mas estão por vencer ou suspensos. Ela vale o mesmo que a negativa.';
  return (
    <Resultado cor="green" titulo={titulo} explicacao={explicacao}>
      <Facts
        items={[
          ...identificacao.map(({ rotulo, valor }) => ({ label: rotulo, value: valor, wide: true })),
          { label: 'Número', value: numero },
          { label: 'Válida até', value: date(validaAte) },
          { label: 'Código de verificação', value: codigo, wide: true },
        ]}
      />
      <AbrirPdf href={pdf} variant="filled">
        Abrir a certidão em PDF
      </AbrirPdf>
      <Text size="sm" c="dimmed">
        Quem a receber pode{' '}
        <Anchor component={Link} to={`/certidoes/${codigo}`}>
          conferir a autenticidade
        </Anchor>{' '}
        pelo código ou pelo QR Code.
      </Text>
    </Resultado>
  );
}

export default function Certidao() {
  const [de, setDe] = useParam('de', 'pessoa');
  const assunto = de === 'imovel' ? de : 'pessoa';
  const [resposta, setResposta] = useState<CertidaoObtidaFragment | ApiError>();

  const emitir: Emitir = async (input) => {
    try {
      setResposta((await request(ObterCertidao, { input })).obterCertidao);
    } catch (error) {
      if (!(error instanceof ApiError && error.code === 'OPERACAO_RECUSADA')) throw error;
      setResposta(error);
    }
  };

  return (
    <Coluna>
      <Page title="Certidão negativa" help={AJUDA}>
        {resposta ? (
          <>
            {resposta instanceof ApiError ? (
              <Resultado cor="yellow" titulo="A certidão não pôde ser emitida" explicacao={resposta.message}>
                <Button component={Link} {...SAIDAS[assunto]} />
              </Resultado>
            ) : (
              <Emitida {...resposta} />
            )}
            <Button variant="default" onClick={() => setResposta(undefined)}>
              Pedir outra certidão
            </Button>
          </>
        ) : (
          <>
            <PeloPainel>A certidão completa, com o seu nome, sai</PeloPainel>
            <SegmentedControl
              aria-label="Certidão de"
              size="md"
              bg="gray.2"
              data={ASSUNTOS}
              value={assunto}
              onChange={setDe}
            />
            {assunto === 'imovel' ? <DoImovel emitir={emitir} /> : <DaPessoa emitir={emitir} />}
          </>
        )}
      </Page>
    </Coluna>
  );
}
