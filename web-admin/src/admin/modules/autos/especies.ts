export const ESPECIES = { PRINCIPAL: 'Obrigação principal', ACESSORIA: 'Obrigação acessória', URBANA: 'Urbana' };
